import { brotliDecompressSync } from "node:zlib";
import type { Language } from "../../../../shared/analysis/language.ts";
import { unpackLines } from "../../../../shared/sift/word-lists.ts";
import { browserFile, hasBrowserFile } from "../../browser-files.ts";

/** Languages that are close enough to share another's list. */
const SHARED_LISTS = new Map([
  ["no", "nb"],
  ["nn", "nb"],
  ["bs", "sr"],
  ["hr", "sr"],
]);

const loaded = new Map<string, string[]>();

/** The keys of a language's rightly spelt words, in order. scripts/build/real-words.mjs makes the lists. */
export function realWordsOf({ code, key }: Language): string[] {
  const name = `${SHARED_LISTS.get(code) ?? code}.br`;
  if (!loaded.has(code) && hasBrowserFile("real-words", name)) {
    const words = unpackLines(brotliDecompressSync(browserFile("real-words", name)).toString());
    const keys = words.map((word) => key(word)).sort();
    loaded.set(
      code,
      keys.filter((each, at) => each !== keys[at - 1]),
    );
  }
  return loaded.get(code) ?? [];
}
