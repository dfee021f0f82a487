// An alias files a word of the site under a name that a reader may type for it: "color" under "colour". The build
// knows the tables and the site, so the reader needs neither, and meets the alias in the shard that is fetched anyway.
import type { Language } from "../../../../shared/analysis/language.ts";
import type { Term } from "../words/invert.ts";

export interface Alias {
  name: string;
  word: Term;
  /** What the word is worth to a reader who types the name: some number of tenths. */
  worth: number;
  /** Its postings go with it whatever their size, since too many words share the name for each to cost a fetch. */
  copied?: boolean;
}

/** The words of one language of the site, without its labels. */
export interface Lexicon {
  language: Language;
  words: Term[];
  /** The words of each root. */
  families: Map<string, Term[]>;
}
