import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { clientWith } from "../../browser/client/create-client.ts";
import type { Engine } from "../../browser/client/engine.ts";
import { searchError } from "../../browser/client/search-error.ts";
import type { Client } from "../../browser/client/types.ts";
import type { EngineName } from "../../shared/entry-file.ts";
import { importScript } from "../engines/evaluate-script.ts";

const ENGINES: Record<EngineName, () => Promise<{ engine: Engine }>> = {
  sift: () => import("../../browser/sift/engine.ts"),
  lunr: () => import("../../browser/lunr/engine.ts"),
  fuse: () => import("../../browser/fuse/engine.ts"),
};

/** The browser's client, on an index folder on disk. */
export function diskClient(folder: string, lang: string | undefined): Client {
  return clientWith(namedEngine, pathToFileURL(folder), { lang, fetch: fetchFile });
}

const namedEngine: Engine = async (folder, entry, lang) => {
  if (!Object.hasOwn(ENGINES, entry.engine)) {
    throw searchError("version", `the index is for the engine "${entry.engine}". Update Sitesift.`);
  }
  const { engine } = await ENGINES[entry.engine]();
  return engine({ ...folder, module: async (name) => importScript(await folder.bytes(name)) }, entry, lang);
};

async function fetchFile(url: URL): Promise<Response> {
  return existsSync(url) ? new Response(await readFile(url)) : new Response(null, { status: 404 });
}
