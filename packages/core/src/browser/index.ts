// `sitesift/client`, for users' own bundles. Unlike an index's own client.js, it opens an index of any engine.
import type { EngineName } from "../shared/entry-file.ts";
import { clientWith } from "./client/create-client.ts";
import type { Engine } from "./client/engine.ts";
import { lazyScript } from "./client/lazy-script.ts";
import { searchError } from "./client/search-error.ts";
import type { Client, ClientOptions } from "./client/types.ts";

export type { SearchError } from "./client/search-error.ts";
export type { Client, ClientOptions, Filters, Result, SearchOptions, SearchResponse } from "./client/types.ts";

const ENGINES: Record<EngineName, () => Promise<{ engine: Engine }>> = {
  sift: lazyScript(() => import("./sift/engine.ts")),
  lunr: lazyScript(() => import("./lunr/engine.ts")),
  fuse: lazyScript(() => import("./fuse/engine.ts")),
};

const namedEngine: Engine = async (folder, entry, lang) => {
  const load = ENGINES[entry.engine];
  if (!load) throw searchError("version", `the index is for the engine "${entry.engine}". Update the client.`);
  return (await load()).engine(folder, entry, lang);
};

export function createClient(options?: ClientOptions): Client {
  return clientWith(namedEngine, "/sitesift/", options);
}
