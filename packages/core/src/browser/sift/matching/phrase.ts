import type { Matcher } from "../contracts/matcher.ts";
import type { Found } from "../contracts/matches.ts";
import { pagesWithAll } from "./shared-pages.ts";

/** The pages on which the words follow one another. The parts of one identifier share a position, and count as following. */
export async function phrasePages({ placesOf }: Matcher, words: Found[]): Promise<number[]> {
  const pages = pagesWithAll(words);
  if (words.length < 2 || !pages.length) return pages;
  const places = await Promise.all(words.map(({ forms }) => placesOf(forms, true)));
  return pages.filter((page) => {
    let ends = places[0]!(page);
    for (let at = 1; at < words.length; at++) {
      const [before, term] = [words[at - 1]!.terms[0]!, words[at]!.terms[0]!];
      const gap = term.position - before.position;
      const reached = new Set(ends);
      const mayShare = before.spelling !== term.spelling && gap === 1;
      ends = places[at]!(page).filter((place) => reached.has(place - gap) || (mayShare && reached.has(place)));
    }
    return ends.length > 0;
  });
}
