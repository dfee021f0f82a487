import type { SitePage } from "./site-page.ts";

/** Bounds the memory. A large site's links mostly lead to far fewer pages. */
const MOST_KEPT = 12_000;

/** A text's letters and digits alone, in lower case. */
export const essenceOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");

/** Tells what pages say. One may be asked about for each of a thousand links, and its opening may be on disk. */
export class QuotedPages {
  readonly #openings = new Map<SitePage, string>();
  readonly #sortedPrints = new Map<SitePage, Float64Array>();

  /** The essence of a page's opening. */
  openingOf(page: SitePage): string {
    return this.#openings.get(page) ?? keep(this.#openings, page, essenceOf(page.opening()));
  }

  hasLine(page: SitePage, print: number): boolean {
    const prints = this.#sortedPrints.get(page) ?? keep(this.#sortedPrints, page, page.prints.toSorted());
    let low = 0;
    for (let high = prints.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (prints[middle]! < print) low = middle + 1;
      else high = middle;
    }
    return prints[low] === print;
  }
}

function keep<Value>(kept: Map<SitePage, Value>, page: SitePage, value: Value): Value {
  if (kept.size === MOST_KEPT) kept.clear();
  kept.set(page, value);
  return value;
}
