/** What one word counts for on one page. */
export interface Weights {
  /** How often the word occurs, weighted by field and scaled by the page's length. */
  frequency: number;
  /** How far the page is about the word, by its share of the title, a heading or a defined term. */
  prominence: number;
  inTitle: boolean;
  /** Among the page's first words, where it says what it is about. */
  inLead: boolean;
  /** How many pages link here with the word in the link's text, as a `linkLevel`. */
  linked: number;
  /** The same, for links whose whole text it is. */
  named: number;
  /** The page has the reference entry for a function, class or option of just this name. */
  defines: boolean;
}

/** One word on one page. It depends on that page and the links to it alone, so other changes never rewrite it. */
export interface Posting extends Weights {
  page: number;
  /** The passage that shows the word best. */
  passage: number;
}

// A posting is its page id's gap, then one byte: the frequency's level, and flags for the numbers that follow.
export const LEVEL_MASK = 31;
export const HAS_MARKS = 32;
export const HAS_PASSAGE = 64;
/** Only format 1 has this number, the next best passage. Positions tell more. */
export const HAS_SECOND = 128;

// Frequencies are stored on a log scale: this level is 1, and this many more double it.
const LEVEL_OF_ONE = 18;
const LEVELS_PER_DOUBLING = 2.6;
const FREQUENCIES = Array.from(
  { length: LEVEL_MASK + 1 },
  (_, level) => 2 ** ((level - LEVEL_OF_ONE) / LEVELS_PER_DOUBLING),
);

// The marks are one number, the commonest in its lowest bits:
// defines | named (3) | linked (3) | prominence (12) | lead | title
const PROMINENCE_STEPS = 32;
const MAX_PROMINENCE = 4095;
export const MAX_LINK_LEVEL = 7;

/** A word's prominence is its field's, times its share of the field to this power. */
export const SHARE_POWER = 0.7;
export const TITLE_PROMINENCE = 1.3;

/** How much of the title a word in it makes up. */
export function shareOfTitle(prominence: number): number {
  return (prominence / TITLE_PROMINENCE) ** (1 / SHARE_POWER);
}

export function weightsOf(level: number, marks: number): Weights {
  return {
    frequency: FREQUENCIES[level]!,
    inTitle: (marks & 1) > 0,
    inLead: (marks & 2) > 0,
    prominence: ((marks >> 2) & MAX_PROMINENCE) / PROMINENCE_STEPS,
    linked: (marks >> 14) & MAX_LINK_LEVEL,
    named: (marks >> 17) & MAX_LINK_LEVEL,
    defines: marks >> 20 > 0,
  };
}

export function levelOf({ frequency }: Weights): number {
  const level = Math.round(Math.log2(frequency) * LEVELS_PER_DOUBLING) + LEVEL_OF_ONE;
  return Math.max(0, Math.min(LEVEL_MASK, level));
}

export function marksOf({ inTitle, inLead, prominence, linked, named, defines }: Weights): number {
  const steps = Math.min(MAX_PROMINENCE, Math.round(prominence * PROMINENCE_STEPS));
  return (inTitle ? 1 : 0) | (inLead ? 2 : 0) | (steps << 2) | (linked << 14) | (named << 17) | (+defines << 20);
}

/** 1 for one linking page, and one more for each doubling. So coarse a scale seldom changes with a new page. */
export function linkLevel(pages: number): number {
  return Math.min(MAX_LINK_LEVEL, 32 - Math.clz32(pages));
}

/** Enough to tell which of a page's postings says most, where the query's other words are not at hand. */
export function roughWorth({ prominence, frequency }: Weights): number {
  return prominence + frequency / (frequency + 2);
}

/** A title, heading or defined term of several words is indexed whole too, with spaces. Prefixes don't match it. */
export function isLabel(spelling: string): boolean {
  return spelling.includes(" ");
}
