import type { Language } from "../../../shared/analysis/language.ts";
import { ANY_ENDING } from "../../../shared/sift/layout.ts";
import type { Range } from "../../client/types.ts";
import { mergeRanges } from "../../excerpts/excerpt.ts";
import type { Form } from "../matching/find-forms.ts";

export type Highlighter = (text: string) => Range[];

/** Finds the forms in a text by analysing it as the build did, so ranges are right through all folding. */
export function highlighter(language: Language, forms: Form[]): Highlighter {
  const spellings = new Set(forms.map(({ word }) => word.spelling));
  const prefixes = [...spellings]
    .filter((spelling) => spelling.endsWith(ANY_ENDING))
    .map((summary) => summary.slice(0, -1));
  // Most of a text is plain words that match nothing, and analysis is slow beside this test.
  const openings = new Set(forms.map(({ word }) => word.spelling[0]));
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
    for (const { 0: chunk, index } of text.matchAll(/\S+/g)) {
      if (!language.hasHook && /^[a-z]+[,.]?$/.test(chunk) && !openings.has(chunk[0])) continue;
      if (!seen.has(chunk)) seen.set(chunk, rangesIn(chunk));
      for (const [start, end] of seen.get(chunk)!) ranges.push([index + start, index + end]);
    }
    return mergeRanges(ranges);
  };
}
