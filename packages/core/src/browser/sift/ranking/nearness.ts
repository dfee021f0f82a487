import type { Index } from "../files/open-index.ts";
import type { Form } from "../matching/find-forms.ts";

/** Where a term is on a page, in ascending order. */
export type Places = (page: number) => number[];

/** Further apart than this, two words say nothing about each other. */
const WINDOW = 8;

/** Loads the forms' positions. Those of the commonest words are left out unless `all` asks for them. */
export async function placesOf(index: Index, forms: Form[], all = false): Promise<Places> {
  const lists = await Promise.all(
    forms.map(async ({ word: { shard, spelling } }): Promise<Places> => {
      if (shard === undefined || (!all && index.table.heavy[shard] === "1")) return () => [];
      return (await index.positions(shard)).bind(null, spelling);
    }),
  );
  return (page) => lists.flatMap((places) => places(page)).sort((a, b) => a - b);
}

/** From 0 towards 1: how often the second word follows the first as it does in the query, or nearly so. */
export function nearness(first: number[], second: number[], gap: number): number {
  let sum = 0;
  let at = 0;
  for (const place of first) {
    const expected = place + gap;
    while (at + 1 < second.length && Math.abs(second[at + 1]! - expected) <= Math.abs(second[at]! - expected)) at++;
    const off = Math.abs(second[at]! - expected);
    if (off < WINDOW) sum += 1 / (1 + off);
  }
  return sum / (sum + 1);
}

/**
 * From 0 to 1: how much of a query of three words or more stands on the page just as it was typed, as a pasted title or
 * error message does. `places` has each word's positions, less its position in the query.
 */
export function verbatim(places: number[][]): number {
  const inLine = new Map<number, number>();
  let most = 2;
  for (const own of places) {
    for (const start of new Set(own))
      most = Math.max(most, inLine.set(start, (inLine.get(start) ?? 0) + 1).get(start)!);
  }
  return ((most - 2) / Math.max(1, places.length - 2)) ** 2;
}
