import { existsSync } from "node:fs";
import path from "node:path";
import { isSearchError } from "../../browser/client/search-error.ts";
import { ENTRY_FILE, INDEX_FOLDER } from "../../shared/entry-file.ts";
import { InputError } from "../problems/input-error.ts";
import type { COMMANDS } from "./commands.ts";
import { diskClient } from "./disk-client.ts";
import { type Arguments, UsageError } from "./parse-arguments.ts";
import { printResults } from "./print-results.ts";
import { print } from "./terminal.ts";

export async function queryCommand({ operands, flags }: Arguments<typeof COMMANDS.query>): Promise<void> {
  const [folder, ...words] = operands;
  if (folder === undefined || words.length === 0) {
    throw new UsageError('Name an index and a query, as in: sitesift query dist/sitesift "first steps"');
  }
  const { json, lang, limit, explain } = flags;
  const client = diskClient(findIndex(folder), lang);
  const response = await client.search(words.join(" "), { limit, explain }).catch((error) => {
    throw isSearchError(error) ? new InputError(error.message.replace(/^Sitesift: /, ""), { cause: error }) : error;
  });
  if (json) print(JSON.stringify(response, null, 2));
  else printResults(response);
}

/** The site's folder will do too. Its index is tried first, because a site may have a search.json of its own. */
function findIndex(folder: string): string {
  const found = [path.join(folder, INDEX_FOLDER), folder].find((at) => existsSync(path.join(at, ENTRY_FILE)));
  if (found) return found;
  throw new InputError(`There is no index in ${folder}: it has no ${ENTRY_FILE}. Run "sitesift build" first.`);
}
