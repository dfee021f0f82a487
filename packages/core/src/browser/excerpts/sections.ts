/** How many of a page's sections a result lists. */
export const MAX_SECTIONS = 3;

/** How much more a match in a heading says about a section than one in its text. */
export const HEADING_WORTH = 2;

export function sectionUrl(pageUrl: string, anchor: string): string {
  return `${pageUrl.split("#")[0]}#${encodeURI(anchor)}`;
}
