/** Keeps offsets: "İ" is the one letter that grows in lower case. */
export function lowerCase(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase();
}

/** The lower-case words of a text, as Fuse's token search splits it. */
export function wordsOf(text: string): string[] {
  return lowerCase(text).match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
}
