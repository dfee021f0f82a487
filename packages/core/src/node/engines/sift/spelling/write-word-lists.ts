import type { Language } from "../../../../shared/analysis/language.ts";
import { groupBy } from "../../../../shared/lists.ts";
import { shardOf } from "../../../../shared/sift/layout.ts";
import { isLabel } from "../../../../shared/sift/postings.ts";
import { type Filing, packLines, type WordListsFile } from "../../../../shared/sift/word-lists.ts";
import type { FileSink } from "../../engine-writer.ts";
import { putData } from "../../put-hashed.ts";
import type { Term } from "../words/invert.ts";
import { nearWords } from "./near-words.ts";
import { realWordsOf } from "./real-words.ts";

/** With no more words than this, all the lists are one file. */
const SMALL_SITE_WORDS = 2000;
/** With more words than this, most real words are near one of them, and it is not worth the time to tell which. */
const LARGE_SITE_WORDS = 12_000;

/** For each list: how many words a piece should have, its share of the cap on files, and the fewest pieces worth cutting. */
const PIECES = {
  words: { size: 900, share: 0.25, fewest: 2 },
  // A search looks in four places of this one, and so would fetch most of a few pieces anyway.
  bySecondLetter: { size: 1600, share: 0.6, fewest: 8 },
  others: { size: 8000, share: 0.1, fewest: 2 },
};

/**
 * Words and names. Numbers are left out: "2025" is no slip for "2024". So are compounds, whose words are in, and pairs
 * of ideographs, which are never corrected and may be a million.
 */
const CORRECTABLE = /^(?!\p{sc=Han}+$)(?=.*\p{L})[\p{L}\p{M}\p{N}_]{2,40}$/u;

/** Writes the lists of words for typos and wildcards, and returns the name of their `WordListsFile`. */
export async function writeWordLists(
  terms: Term[],
  language: Language,
  files: FileSink,
  maxFiles: number,
): Promise<string> {
  const [words, others]: [Term[], Term[]] = [[], []];
  for (const term of terms) if (!isLabel(term.spelling)) (CORRECTABLE.test(term.spelling) ? words : others).push(term);
  const realWords = realWordsBeside(words, language);

  async function file(
    list: keyof typeof PIECES,
    listed: Term[],
    placeOf: (key: string) => string,
    real: string[] = [],
  ): Promise<Filing> {
    const { size, share, fewest } = PIECES[list];
    const wanted = Math.min(listed.length / size, maxFiles * share);
    const places = listed.map(({ key }) => placeOf(key));
    const bounds = wanted < fewest ? [""] : boundsOf(places, wanted);
    const ownByPiece = groupBy(listed, ({ key }) => shardOf(bounds, placeOf(key)));
    const realByPiece = groupBy(real, (key) => shardOf(bounds, key));
    const names: string[] = [];
    for (const at of bounds.keys())
      names.push(await putData(files, "y", pieceOf(ownByPiece.get(at), realByPiece.get(at))));
    return { bounds, files: names };
  }

  const isSmall = words.length <= SMALL_SITE_WORDS;
  const firstLetter = (key: string) => key.charAt(0);
  const lists: WordListsFile = {
    words: isSmall ? pieceOf(words, realWords) : await file("words", words, firstLetter, realWords),
    bySecondLetter: isSmall ? undefined : await file("bySecondLetter", words, (key) => key.slice(1, 3)),
    others: isSmall && others.length <= SMALL_SITE_WORDS ? pieceOf(others) : await file("others", others, firstLetter),
  };
  return putData(files, "lists", JSON.stringify(lists));
}

function realWordsBeside(words: Term[], language: Language): string[] {
  const own = new Set(words.map(({ key }) => key));
  const lacking = realWordsOf(language).filter((key) => !own.has(key));
  return own.size > LARGE_SITE_WORDS ? lacking : nearWords(lacking, own);
}

/** Cuts at equal shares. Their number is a power of two, so that it seldom changes, and a new word seldom moves a cut. */
function boundsOf(places: string[], wanted: number): string[] {
  const count = 2 ** Math.floor(Math.log2(wanted));
  places.sort();
  const cuts = Array.from({ length: count }, (_, at) => (at ? places[Math.floor((at * places.length) / count)]! : ""));
  return [...new Set(cuts)];
}

function pieceOf(words: Term[] = [], realWords: string[] = []): string {
  const own = packLines(words.map((word) => word.spelling + commonnessOf(word)));
  return realWords.length ? `${own}\n\n${packLines(realWords)}` : own;
}

/** The scale is coarse so that a new page seldom changes it. */
function commonnessOf({ pages }: Term): number {
  return Math.min(9, Math.floor(Math.log2(pages) / 2 + 0.5));
}
