// Every translation is model-written.
import type { Strings } from "./english.ts";

/** Users' bundlers make a file of each translation. For an index folder, ours puts them all into this one. */
export async function translation(code: string): Promise<Strings> {
  const file = await import(`./translations/${code}.json`);
  return file.default;
}
