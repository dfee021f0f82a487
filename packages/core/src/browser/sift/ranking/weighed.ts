import type { Found } from "../contracts/matches.ts";
import type { Places } from "./nearness.ts";

/** A term or a run of terms, ready to score. */
export interface Weighed extends Found {
  /** Its share of the query, rare words having more. The words' shares add up to 1. */
  weight: number;
  places?: Places | undefined;
  /** The pages that have only something like it, where others have it as it was typed. */
  lookalikes?: Set<number>;
}
