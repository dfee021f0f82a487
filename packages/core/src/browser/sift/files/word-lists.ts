import { hashOf, type WordLists } from "../../../shared/sift/layout.ts";
import type { Index } from "./open-index.ts";

/** A word of the site, without its postings. */
export interface ListedWord {
  spelling: string;
  key: string;
  /** From 0 to 9. Each step is four times as many pages. */
  commonness: number;
}

/** The words in the pieces of a list that `keys` lead to, or in all its pieces. Other keys share those pieces. */
export async function listedWords(index: Index, list: keyof WordLists, keys?: string[]): Promise<ListedWord[]> {
  const pieces = (await index.json<WordLists>(index.table.lists))[list];
  const names = new Set(keys?.map((key) => pieces[hashOf(key) % pieces.length]!) ?? pieces);
  const texts = await Promise.all([...names].map(index.text));
  return [...new Set(texts.flatMap((text) => (text ? text.split("\n") : [])))].map((line) => {
    const spelling = line.slice(0, -1);
    return { spelling, key: index.language.key(spelling), commonness: Number(line.at(-1)) };
  });
}
