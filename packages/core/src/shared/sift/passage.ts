/** All that a result shows beside its text. */
export type PageHeader = [url: string, title: string, meta: Record<string, string | number | string[]>];

/** A stretch of a page's text, with the page's header, so that one fetch makes a result. */
export type Passage = [...header: PageHeader, ...sections: PassageSection[]];

/**
 * Blocks of text are parted by line breaks; `codeLines` numbers those that are code.
 * A section that goes on in the next passage repeats its heading there.
 */
export type PassageSection = [heading: string, anchor: string, text: string, codeLines?: number[]];

/** A header too large to repeat is in the first passage alone, and the others have this. */
export const NO_HEADER: PageHeader = ["", "", {}];

export function hasHeader([url]: Passage): boolean {
  return url !== "";
}

export function sectionsOf([, , , ...sections]: Passage): PassageSection[] {
  return sections;
}

/** A bucket file is a JSON object of passages under these keys. */
export function passageKey(page: number, passage: number): string {
  return `${page}.${passage}`;
}
