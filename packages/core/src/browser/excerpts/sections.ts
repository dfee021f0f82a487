import type { SearchOptions } from "../client/types.ts";

/** How many of a page's sections a result lists. */
export function maxSections({ sections }: SearchOptions): number {
  return sections === "all" ? 12 : 3;
}

/** How much more a match in a heading says about a section than one in its text. */
export const HEADING_WORTH = 2;

export function sectionUrl(pageUrl: string, anchor: string): string {
  return `${pageUrl.split("#")[0]}#${encodeURI(anchor)}`;
}
