// Every slip is one edit, but some are likelier than others, and so cost a little less.
const SWAP = 0.8;
const DOUBLING = 0.75;
const MISSING = 0.9;
const FIRST_LETTER = 0.2;

/**
 * The cheapest way to get from `typed` to all of `word`, and to some start of it. It gives up, with Infinity,
 * past `limit`. Each cell holds the cost from the letters typed so far to the word so far:
 *
 *            f    r    o    m
 *       f    0   .9   1.8  2.7
 *       o   1.0  1.0  .9   1.8
 *       r   2.0  1.0  .8   1.7     "or" for "ro" is one swap
 *       m   3.0  2.0  1.8  .8
 */
export function editCost(typed: string, word: string, limit: number): { whole: number; start: number } {
  let older: number[] = [];
  let previous = Array.from({ length: word.length + 1 }, (_, at) => at * MISSING);
  for (let row = 1; row <= typed.length; row++) {
    const letter = typed[row - 1];
    const extra = letter === typed[row - 2] ? DOUBLING : 1;
    const current = [previous[0]! + extra];
    for (let at = 1; at <= word.length; at++) {
      const swapped = letter === word[at - 2] && typed[row - 2] === word[at - 1] && row > 1 && at > 1;
      current[at] = Math.min(
        previous[at - 1]! + (letter === word[at - 1] ? 0 : 1),
        previous[at]! + extra,
        current[at - 1]! + (word[at - 1] === word[at - 2] ? DOUBLING : MISSING),
        swapped ? older[at - 2]! + SWAP : Number.POSITIVE_INFINITY,
      );
    }
    if (Math.min(...current) > limit) return { whole: Number.POSITIVE_INFINITY, start: Number.POSITIVE_INFINITY };
    [older, previous] = [previous, current];
  }
  const within = (cost: number) =>
    cost > limit ? Number.POSITIVE_INFINITY : cost + (typed[0] === word[0] ? 0 : FIRST_LETTER);
  return { whole: within(previous.at(-1)!), start: within(Math.min(...previous)) };
}
