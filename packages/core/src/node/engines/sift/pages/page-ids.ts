import { hashOf } from "../../../../shared/sift/layout.ts";

/**
 * Numbers pages by a hash of their URL, so that adding one leaves the others' ids, and so most files, as they were.
 * There are two to four ids for each page: more would make postings larger, fewer would make collisions common.
 */
export function withPageIds<Page extends { url: string }>(pages: Page[]): [id: number, page: Page][] {
  const space = 2 ** Math.ceil(Math.log2(pages.length * 2));
  const slots = new Map<number, Page>();
  for (const page of pages.toSorted((a, b) => (a.url < b.url ? -1 : 1))) {
    let id = hashOf(page.url) % space;
    for (let step = 1; slots.has(id); step++) id = (id + step) % space;
    slots.set(id, page);
  }
  return [...slots].sort(([a], [b]) => a - b);
}
