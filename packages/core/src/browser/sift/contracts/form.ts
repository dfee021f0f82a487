import type { Match } from "../../client/types.ts";
import type { Word } from "../files/decode-shard.ts";

/** A word of the site that a term matches. */
export interface Form {
  word: Word;
  match: Match;
  /** 1 for the very spelling that was typed, and less the further it is from that. */
  quality: number;
  /** Set where the site has the typed word, and this may be another: it only shares a stem, or differs in an accent. */
  doubtful?: boolean;
}
