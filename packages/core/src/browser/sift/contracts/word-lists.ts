import type { Language } from "../../../shared/analysis/language.ts";

/** A word of the site, without its postings. */
export interface ListedWord {
  spelling: string;
  key: string;
  /** From 0 to 9. Each step is four times as many pages. */
  commonness: number;
}

/** Each answer is whole pieces of a list, and so has other words too. */
export interface WordLists {
  /** The words that start as `key` does. */
  startingLike(key: string): Promise<ListedWord[]>;
  /** The words that `key` may stand for if it has a slip at its start. */
  startingUnlike(key: string): Promise<ListedWord[]>;
  /** The keys of rightly spelt words that start as `key` does, and that the site lacks. */
  realWordsLike(key: string): Promise<string[]>;
  /** Every word, compound and number, or those with this first letter. */
  all(initial?: string): Promise<ListedWord[]>;
}

/** What it takes to read the lists. */
export interface ListFiles {
  table: { lists: string };
  language: Language;
  text(name: string): Promise<string>;
  json<T>(name: string): Promise<T>;
}
