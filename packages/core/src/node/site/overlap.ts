import { type SitePage, sizeOf } from "./site-page.ts";
import type { Verdicts } from "./verdicts.ts";

/** The share of a page's own text, by length, whose lines are among `prints`. A page with none shares nothing. */
export function shareIn(page: SitePage, prints: ReadonlySet<number>, verdicts: Verdicts): number {
  const lines = verdicts.ownLines(page);
  const shared = lines.filter((line) => prints.has(page.prints[line]!));
  return sizeOf(page, shared) / (sizeOf(page, lines) || 1);
}

/** From 0 to 1: how much each of two pages has of the other's text, the lesser share first. */
export function overlapOf(a: SitePage, b: SitePage, verdicts: Verdicts): [lesser: number, greater: number] {
  const shares = [shareIn(a, new Set(b.prints), verdicts), shareIn(b, new Set(a.prints), verdicts)];
  return [Math.min(...shares), Math.max(...shares)];
}
