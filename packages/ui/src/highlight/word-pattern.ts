/** Finds the words in any case, longest first. In alphabets with case, a match must start a word. */
export function wordPattern(words: string[]): RegExp {
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const longestFirst = escaped.sort((a, b) => b.length - a.length);
  const notInsideWord = "(?!(?<=\\p{LC})\\p{LC})";
  return new RegExp(`${notInsideWord}(${longestFirst.join("|")})`, "giu");
}
