import type { Column } from "../../../shared/columns.ts";

/** What counts for a page whatever the query. */
export interface PageTraits {
  boost(page: number): number;
  worth(page: number, askedByName: boolean): number;
  /** As a `linkLevel`. */
  linkingPages(page: number): number;
}

/**
 * Each value of the column is a boost, a worth, a link level and the worth when asked for by name, parted by spaces.
 * Format 1 has only the first.
 */
export function pageTraits(column: Column): PageTraits {
  const traits = new Map<number, number[]>();
  for (const [value, pages] of column) {
    const figures = value.split(" ").map(Number);
    for (const page of pages) traits.set(page, figures);
  }
  return {
    boost: (page) => traits.get(page)?.[0] ?? 1,
    worth: (page, askedByName) => traits.get(page)?.[askedByName ? 3 : 1] ?? 1,
    linkingPages: (page) => traits.get(page)?.[2] ?? 0,
  };
}
