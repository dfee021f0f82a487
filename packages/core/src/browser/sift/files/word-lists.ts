import { hashOf, type WordLists } from "../../../shared/sift/layout.ts";
import { pauseIfMany } from "../pause.ts";
import type { Index } from "./open-index.ts";

/** A word of the site, without its postings. */
export interface ListedWord {
  spelling: string;
  key: string;
  /** From 0 to 9. Each step is four times as many pages. */
  commonness: number;
}

const WORDS_AT_ONCE = 3000;

/** The wanted words in the pieces of a list that `keys` lead to, or in all its pieces. Other keys share those pieces. */
export async function listedWords(
  index: Index,
  list: keyof WordLists,
  keys: string[] | undefined,
  isWanted: (word: ListedWord) => boolean = () => true,
): Promise<ListedWord[]> {
  const pieces = (await index.json<WordLists>(index.table.lists))[list];
  const names = new Set(keys?.map((key) => pieces[hashOf(key) % pieces.length]!) ?? pieces);
  const words = new Map<string, ListedWord>();
  let seen = 0;
  for (const text of await Promise.all([...names].map(index.text))) {
    for (const line of text ? text.split("\n") : []) {
      if (++seen % WORDS_AT_ONCE === 0) await pauseIfMany(seen);
      const spelling = line.slice(0, -1);
      // The list for typos files a word in several pieces.
      if (words.has(spelling)) continue;
      const word = { spelling, key: index.language.key(spelling), commonness: Number(line.at(-1)) };
      if (isWanted(word)) words.set(spelling, word);
    }
  }
  return [...words.values()];
}
