import type { Range } from "../../client/types.ts";
import type { Weighed } from "../ranking/weighed.ts";

/** A place in a text where one of the query's words stands. */
export interface Mark {
  range: Range;
  word: Weighed;
}

export type Highlighter = (text: string) => Mark[];
