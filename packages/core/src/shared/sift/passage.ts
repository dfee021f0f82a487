/** A stretch of a page's text, with all else that a result shows, so that one fetch makes a result. */
export type Passage = [
  url: string,
  title: string,
  meta: Record<string, string | number | string[]>,
  ...sections: PassageSection[],
];

/** Blocks of text are parted by line breaks. A section that goes on in the next passage repeats its heading there. */
export type PassageSection = [heading: string, anchor: string, text: string];

/** A bucket file is a JSON object of passages under these keys. */
export function passageKey(page: number, passage: number): string {
  return `${page}.${passage}`;
}
