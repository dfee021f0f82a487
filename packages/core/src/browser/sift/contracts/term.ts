import type { Token } from "../../../shared/analysis/tokenize.ts";
import type { Match } from "../../client/types.ts";

/** One word of a query. */
export interface Term extends Omit<Token, "kind"> {
  /** How loosely it may match. A `stem` term that finds nothing is tried as a prefix. */
  reach: "exact" | "stem" | "prefix";
  /** The `os.path.join` or `--flag` that it is a word of. */
  compound?: Token | undefined;
  /** It follows the word before as the next piece of a path, an address or an amount. */
  glued?: boolean;
  /** Other spellings that stand for it, each with its worth: a wildcard's words, or a typo's runners-up. */
  alternatives?: [spelling: string, quality: number][];
  /** The closest that its matches can count as. */
  match?: Match;
  /** Where it finds nothing, that is the answer: it is not completed or corrected. */
  literal?: boolean;
  /** Its positions are fetched however many they are. */
  inPhrase?: boolean;
  /** Never left out as a stop word. */
  required?: boolean;
}
