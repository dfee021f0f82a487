const { charCodeAt } = String.prototype;

/**
 * `text.charCodeAt(at)`, for loops over a whole site's text. V8 has many kinds of string, and a loop that has met more
 * than four of them looks the method up again for each character.
 */
export function codeAt(text: string, at: number): number {
  return charCodeAt.call(text, at);
}
