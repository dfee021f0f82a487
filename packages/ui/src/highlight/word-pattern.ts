const SPACED_LETTER = "[\\p{sc=Latn}\\p{sc=Cyrl}\\p{sc=Grek}\\d]";

/** Finds the words in any case, longest first. In scripts with spaces a match must start a word. */
export function wordPattern(words: string[]): RegExp {
  const choices = [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`(?!(?<=${SPACED_LETTER})${SPACED_LETTER})(?:${choices.join("|")})`, "giu");
}
