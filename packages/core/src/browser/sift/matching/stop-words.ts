import type { Term } from "../contracts/term.ts";
import type { Index } from "../files/open-index.ts";

/** From this many words on, a query is read as a sentence, in which not every word is meant. */
export const SENTENCE_WORDS = 4;

// A site's pages seldom ask questions, so these words would count as rare and telling.
const ASKING =
  /^(an?|about|any|are|be|been|can|could|did|do|does|ha(s|ve)|how|i|is|it|m[ey]|of|should|that|the|there|to|was|we|were|wh(at|en|ere|ich|o|y)|would|you)$/;

/** The terms worth fetching. A query of nothing but stop words keeps them all. */
export function withoutStopWords({ table, rules, language }: Index, terms: Term[]): Term[] {
  const sentence = terms.length >= SENTENCE_WORDS && language.code === "en";
  const kept = terms.filter(({ spelling, required, reach }) => {
    const stop =
      (table.common.includes(language.key(spelling)) && reach !== "prefix") ||
      rules?.stopWords.includes(spelling) ||
      (sentence && ASKING.test(spelling));
    return required || !stop;
  });
  return kept.length ? kept : terms;
}
