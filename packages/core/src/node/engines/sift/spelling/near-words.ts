// Which real words might a search take for a slip? Only those need to be listed with the site's own.
import { addTo } from "../../../../shared/lists.ts";
import { MIN_HALF_TYPED, MIN_TWO_SLIPS } from "../../../../shared/sift/word-lists.ts";

interface Word {
  key: string;
  letters: number;
}

/** Those of `realWords` that are a slip or two away from one of `siteKeys`, one slip from its start, or two of them joined. */
export function nearWords(realWords: string[], siteKeys: Set<string>): string[] {
  const byClue = new Map<number, Word[]>();
  for (const key of siteKeys) {
    const word = { key, letters: lettersOf(key) };
    for (const clue of cluesTo(key)) addTo(byClue, clue, word);
  }
  return realWords.filter((real) => {
    const typed = { key: real, letters: lettersOf(real) };
    for (const clue of cluesTo(real)) {
      for (const word of byClue.get(clue) ?? []) if (mayBeTakenFor(typed, word)) return true;
    }
    return isTwoOf(siteKeys, real);
  });
}

function isTwoOf(keys: Set<string>, word: string): boolean {
  for (let cut = 2; cut < word.length - 1; cut++)
    if (keys.has(word.slice(0, cut)) && keys.has(word.slice(cut))) return true;
  return false;
}

/**
 * Near words share one of these: their first four letters less each in turn, which outlasts one slip among them, or
 * their last three, where both slips are at the start.
 */
function cluesTo(key: string): number[] {
  const [a, b, c, d] = [codeAt(key, 0), codeAt(key, 1), codeAt(key, 2), codeAt(key, 3)];
  const clues = [clue(a, b, c), clue(a, b, d), clue(a, c, d), clue(b, c, d)];
  const last = key.length - 1;
  if (key.length >= MIN_TWO_SLIPS - 2)
    clues.push(-clue(codeAt(key, last - 2), codeAt(key, last - 1), codeAt(key, last)));
  return clues;
}

function codeAt(key: string, at: number): number {
  return at < key.length ? key.charCodeAt(at) % 1024 : 0;
}

function clue(first: number, second: number, third: number): number {
  return (first << 20) | (second << 10) | third;
}

/** A bit for each letter. A slip brings in one new letter at most, which rules out most pairs at a glance. */
function lettersOf(key: string): number {
  let letters = 0;
  for (let at = 0; at < key.length; at++) letters |= 1 << (key.charCodeAt(at) % 30);
  return letters;
}

function hasBitsAtMost(count: 1 | 2, bits: number): boolean {
  const lessOne = bits & (bits - 1);
  return (count === 1 ? lessOne : lessOne & (lessOne - 1)) === 0;
}

function mayBeTakenFor({ key: typed, letters }: Word, { key: word, letters: own }: Word): boolean {
  const foreign = letters & ~own;
  if (!hasBitsAtMost(2, foreign)) return false;
  const slips = Math.max(typed.length, word.length) >= MIN_TWO_SLIPS ? 2 : 1;
  const mayBeWhole =
    Math.abs(typed.length - word.length) <= slips &&
    hasBitsAtMost(slips, foreign) &&
    hasBitsAtMost(slips, own & ~letters);
  if (mayBeWhole && isWithin(slips, typed, 0, word, 0, false)) return true;
  const mayBeStart = typed.length >= MIN_HALF_TYPED && word.length > typed.length && hasBitsAtMost(1, foreign);
  return mayBeStart && isWithin(1, typed, 0, word, 0, true);
}

/** Whether so many slips lead from the rest of `typed` to the rest of `word`, or with `toStart` to some start of that. */
function isWithin(slips: number, typed: string, from: number, word: string, to: number, toStart: boolean): boolean {
  while (from < typed.length && to < word.length && typed.charCodeAt(from) === word.charCodeAt(to)) {
    from++;
    to++;
  }
  if (from >= typed.length) return toStart || word.length - to <= slips;
  if (slips === 0) return false;
  const swapped = typed[from] === word[to + 1] && typed[from + 1] === word[to];
  return (
    isWithin(slips - 1, typed, from + 1, word, to + 1, toStart) ||
    isWithin(slips - 1, typed, from + 1, word, to, toStart) ||
    isWithin(slips - 1, typed, from, word, to + 1, toStart) ||
    (swapped && isWithin(slips - 1, typed, from + 2, word, to + 2, toStart))
  );
}
