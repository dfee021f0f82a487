import type { Language } from "../../../shared/analysis/language.ts";
import { ANY_ENDING } from "../../../shared/sift/layout.ts";
import type { Range } from "../../client/types.ts";
import { mergeRanges } from "../../excerpts/excerpt.ts";
import type { Form } from "../matching/find-forms.ts";

export type Highlighter = (text: string) => Range[];

const CLUE_LENGTH = 6;

/** Finds the forms in a text by analysing it as the build did, so ranges are right through all folding. */
export function highlighter(language: Language, forms: Form[]): Highlighter {
  const spellings = new Set(forms.map(({ word }) => word.spelling));
  const prefixes = [...spellings]
    .filter((spelling) => spelling.endsWith(ANY_ENDING))
    .map((summary) => summary.slice(0, -1));
  const clue = language.hasHook ? /\S/g : clueTo([...spellings, ...prefixes]);
  const seen = new Map<string, Range[]>();

  const rangesIn = (chunk: string): Range[] =>
    language
      .tokens(chunk)
      .filter(
        ({ kind, spelling }) =>
          spellings.has(spelling) ||
          (kind !== "compound" && prefixes.some((prefix) => language.key(spelling).startsWith(prefix))),
      )
      .map(({ start, end }) => [start, end]);

  return (text) => {
    const ranges: Range[] = [];
    for (let found = clue.exec(text); found; found = clue.exec(text)) {
      let [start, end] = [found.index, found.index];
      while (text[start - 1]?.trim()) start--;
      while (text[end]?.trim()) end++;
      const chunk = text.slice(start, end);
      if (!seen.has(chunk)) seen.set(chunk, rangesIn(chunk));
      for (const [from, to] of seen.get(chunk)!) ranges.push([start + from, start + to]);
      clue.lastIndex = end;
    }
    return mergeRanges(ranges);
  };
}

/**
 * Analysis is slow, so it is kept for the chunks that may match: those with a character that is not ASCII, and those
 * with the first letters of a word. Between them may come what a key leaves out: punctuation, and German's "e".
 */
function clueTo(words: string[]): RegExp {
  const openings = words.map(
    (word) =>
      word
        .match(/[a-z\d]/g)
        ?.slice(0, CLUE_LENGTH)
        .join("e?[\\W_]*") ?? (/\p{L}/u.test(word) ? "" : "[^\\w\\s]"),
  );
  return new RegExp([String.raw`[^\s!-~]`, ...new Set(openings.filter(Boolean))].join("|"), "gi");
}
