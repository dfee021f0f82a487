/** Finds the words in any case, longest first. In alphabets with case, a match must start a word. */
export function wordPattern(words: string[]): RegExp {
  const choices = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).sort();
  return new RegExp(`(?!(?<=\\p{LC})\\p{LC})(${choices.reverse().join("|")})`, "giu");
}
