import type { Found } from "../contracts/matches.ts";

/** The pages that have every one of the words. */
export function pagesWithAll(words: Found[]): number[] {
  const candidates = [...(words[0]?.pages.keys() ?? [])];
  return candidates.filter((page) => words.every(({ pages }) => pages.has(page)));
}
