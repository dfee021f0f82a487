import type { Matches, Notice } from "./matches.ts";
import type { Term } from "./term.ts";

/** How a query is understood, before its words are looked up. */
export interface Reading {
  /** The words that pages are wanted for, and ranked by. */
  terms: Term[];
  /** Where the query has operators: the pages that they leave, given what the terms found. */
  select?(matches: Matches): Promise<Set<number>>;
  /** What to search where they leave none. */
  fallback?: Reading;
  notice?: Notice | undefined;
}
