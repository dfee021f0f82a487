import type { Language } from "../../../shared/analysis/language.ts";
import { ONE_CHARACTER_WORD, type Token } from "../../../shared/analysis/tokenize.ts";
import type { Term } from "../contracts/term.ts";

export type { Term };

/** The words of `query`, or of the stretch of it from `start` to `end`. The last may still be being typed. */
export function termsOf(language: Language, query: string, start = 0, end = query.length): Term[] {
  let compound: Token | undefined;
  const terms: Term[] = [];
  for (const token of language.tokens(query.slice(start, end))) {
    token.start += start;
    token.end += start;
    if (token.kind === "compound") compound = token;
    if (token.kind !== "word") continue;
    if (compound && compound.end < token.end) compound = undefined;
    const unfinished = token.end === query.length && !ONE_CHARACTER_WORD.test(token.spelling);
    terms.push({ ...token, compound, reach: unfinished ? "prefix" : "stem" });
  }
  return terms;
}

/**
 * The pairs whose nearness is worth fetching positions for. A compound shows by itself that its words are neighbours,
 * and a word's first two letters stand for too many words.
 */
export function neighboursAmong(terms: Term[]): [Term, Term][] {
  return terms.slice(1).flatMap((term, at) => {
    const { compound, reach, spelling } = term;
    const barelyBegun = reach === "prefix" && /^[a-z]{1,2}$/.test(spelling);
    return barelyBegun || (compound && compound === terms[at]!.compound) ? [] : [[terms[at]!, term]];
  });
}
