/** One word on one page. Its weights depend on that page alone, so other pages' changes never rewrite it. */
export interface Posting {
  page: number;
  /** How often the word occurs, weighted by field and scaled by the page's length. */
  frequency: number;
  /** How far the page is about the word, by its share of the title, a heading or a defined term. */
  prominence: number;
  inTitle: boolean;
  /** The passage that shows the word best, and the next best. */
  passage: number;
  second: number | undefined;
}

// A posting is its page id's gap, then one byte: the frequency's level, and flags for the numbers that follow.
export const LEVEL_MASK = 31;
export const HAS_PROMINENCE = 32;
export const HAS_PASSAGE = 64;
export const HAS_SECOND = 128;

/** Frequencies are stored on a log scale: this level is 1, and this many more double it. */
export const LEVEL_OF_ONE = 15;
export const LEVELS_PER_DOUBLING = 3.3;

/** Prominence is stored in these steps, doubled, plus one for a word of the title. */
export const PROMINENCE_STEPS = 32;

/** A title, heading or defined term of several words is indexed whole too, with spaces. Prefixes don't match it. */
export function isLabel(spelling: string): boolean {
  return spelling.includes(" ");
}
