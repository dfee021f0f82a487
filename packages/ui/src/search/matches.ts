import type { Range, Result, ResultSection } from "@sitesift/core/client";

function wordsAt(text: string, ranges: Range[]): string[] {
  return ranges.map((range) => text.slice(...range)).filter(Boolean);
}

/** The distinct words that are marked in these titles and excerpts. */
export function matchedWords(...parts: ResultSection[]): string[] {
  const words = parts.flatMap(({ title, titleRanges, excerpt }) => [
    ...wordsAt(title, titleRanges),
    ...wordsAt(excerpt.text, excerpt.ranges),
  ]);
  return [...new Set(words)];
}

/** Where a result leads: to its best section if that answers more of the query than the page's title does. */
export function bestUrl({ url, title, titleRanges, excerpt, sections: [best] }: Result): string {
  if (!best || !(best.titleRanges.length || best.excerpt.text === excerpt.text)) return url;
  // By their first letters, so that the forms of one word count once.
  const count = (words: string[]) => new Set(words.map((word) => word.toLowerCase().slice(0, 3))).size;
  return count(matchedWords(best)) > count(wordsAt(title, titleRanges)) ? best.url : url;
}
