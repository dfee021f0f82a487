import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { clientWith } from "../../browser/client/create-client.ts";
import type { Engine } from "../../browser/client/engine.ts";
import type { Client } from "../../browser/client/types.ts";
import { namedEngine } from "../../browser/named-engine.ts";
import { importScript } from "../engines/evaluate-script.ts";

/** The browser's client, on an index folder on disk. */
export function diskClient(folder: string, lang: string | undefined): Client {
  return clientWith(engineOnDisk, pathToFileURL(folder), { lang, fetch: fetchFile });
}

const engineOnDisk: Engine = (folder, entry, lang) =>
  namedEngine({ ...folder, module: async (name) => importScript(await folder.bytes(name)) }, entry, lang);

async function fetchFile(url: URL): Promise<Response> {
  return existsSync(url) ? new Response(await readFile(url)) : new Response(null, { status: 404 });
}
