import { MIN_TWO_EDITS, tailKey, typoKeys } from "../../../shared/sift/layout.ts";
import type { Term } from "../contracts/term.ts";
import type { Index } from "../files/open-index.ts";
import { type ListedWord, listedWords } from "../files/word-lists.ts";
import { editCost } from "./edit-cost.ts";

/** A word that the reader may have meant. */
export interface NearMiss {
  spelling: string;
  /** About one for each slip. */
  cost: number;
}

/** The most that one slip can cost. */
export const ONE_SLIP = 1.2;

const MIN_ONE_EDIT = 3;
/** A half-typed word with a slip in it is looked for from this many letters on. */
const MIN_HALF_TYPED = 5;
const HALF_TYPED = 0.45;
const PER_COMMONNESS = 0.06;
/** Keys ignore `_`, but a reader who typed one, or none, probably meant it. */
const OTHER_PUNCTUATION = 0.15;

/** The site's words within one edit of a short word or two of a long one, likeliest first. */
export async function nearMisses(index: Index, { spelling: typed, reach }: Term): Promise<NearMiss[]> {
  const key = index.language.key(typed);
  // "2025" is no slip for "2024".
  if (key.length < MIN_ONE_EDIT || !/\p{L}/u.test(key)) return [];
  const halfTyped = reach === "prefix" && key.length >= MIN_HALF_TYPED;
  const underscores = (text: string) => text.split("_").length;

  const among = (words: ListedWord[]) =>
    words.flatMap(({ spelling, key: other, commonness }) => {
      if (other.length < key.length - 2 || (!halfTyped && other.length > key.length + 2) || other === key) return [];
      const { whole, start } = editCost(key, other, allowedCost(Math.max(key.length, other.length)));
      const edits = Math.min(whole, halfTyped && start <= ONE_SLIP ? start + HALF_TYPED : whole);
      const punctuation = underscores(spelling) === underscores(typed) ? 0 : OTHER_PUNCTUATION;
      return edits < 3 ? [{ spelling, cost: edits + punctuation - commonness * PER_COMMONNESS }] : [];
    });

  // Three letters are too few to drop one, so their swaps are looked up as they are.
  const swaps = key.length === 3 ? [key[1]! + key[0] + key[2], key[0]! + key[2] + key[1]] : [];
  let found = among(await listedWords(index, "typos", [...typoKeys(key), ...swaps]));
  if (!found.length && key.length >= MIN_TWO_EDITS - 2)
    found = among(await listedWords(index, "typos", [tailKey(key)]));
  return found.sort((a, b) => a.cost - b.cost || (a.spelling < b.spelling ? -1 : 1));
}

/** Between short words and long ones, two slips pass if both are of the likeliest kinds. */
function allowedCost(length: number): number {
  return length >= MIN_TWO_EDITS ? 2 : length >= MIN_TWO_EDITS - 2 ? 1.55 : 1;
}
