// Which runs of punctuation a reader may search for: `&&`, `?.` or `=>`, but not a full stop or a ruled line.

const MAX_LENGTH = 4;
/** The mark that ends the sentence in "use &&." */
const CLOSING_MARK = /(?<=[^.?]{2}|\?\.)[.:?]$/;
/** Alone, these say nothing. */
const PUNCTUATION = /^[-./:\\]$/;
/** `&` and `%` are read aloud. Any other lone sign, and what prose uses as well, is no word of a sentence. */
const NO_WORD = /^(?:[^&%]|\.+|-+|\?*![?!]*)$/;

export interface Operator {
  kind: "word" | "symbol";
  spelling: string;
}

/** What `run`, which is at `start` in `text`, is indexed as. */
export function operatorAt(text: string, start: number, run: string): Operator | undefined {
  const written = run.replace(CLOSING_MARK, "");
  const neighbours = text.charAt(start - 1) + text.charAt(start + run.length);
  const standsAlone = !/[\p{L}\p{N}_]/u.test(neighbours) && !/[)\]]/.test(text.charAt(start - 1));
  if (written.length > MAX_LENGTH || PUNCTUATION.test(written)) return undefined;
  if (written.length === 1 && !standsAlone) return undefined;
  return {
    kind: standsAlone && !NO_WORD.test(written) ? "word" : "symbol",
    // In the index, a plain asterisk marks a prefix's summary.
    spelling: written.replaceAll("*", "∗"),
  };
}
