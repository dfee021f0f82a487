import type { EngineName } from "../../shared/entry-file.ts";
import { freshEntry } from "./built-entry.ts";
import { clientWith } from "./create-client.ts";
import type { Engine } from "./engine.ts";
import { searchError } from "./search-error.ts";
import type { Client, ClientOptions } from "./types.ts";

/** The `createClient` of the `client.js` beside an index, which has that index's engine and no other. */
export function ownClient(name: EngineName, engine: Engine): (options?: ClientOptions) => Client {
  const checked: Engine = (folder, entry, lang) => {
    if (entry.engine !== name) throw searchError("version", `the index is for "${entry.engine}". Reload the page.`);
    return engine(folder, entry, lang);
  };
  return (options) => clientWith(checked, new URL(".", import.meta.url), options, freshEntry);
}
