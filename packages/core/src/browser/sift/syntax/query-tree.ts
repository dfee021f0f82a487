/** A stretch of the query. */
export interface Span {
  start: number;
  end: number;
}

export type Leaf =
  | ({ kind: "words" | "phrase"; inTitle: boolean } & Span)
  | ({ kind: "wildcard" | "regex"; inTitle: boolean; pattern: string } & Span)
  | { kind: "field"; field: string; value: string };

/** `all` is what stands side by side or is joined by AND; `must` is a `+`. */
export type QueryNode =
  Leaf | { kind: "all" | "any"; children: QueryNode[] } | { kind: "not" | "must"; child: QueryNode };

export interface ParsedQuery {
  root: QueryNode;
  /** With AND, OR or NOT, every word must be there. Without, bare words rank pages as in a plain query. */
  strict: boolean;
  notice?: string | undefined;
}
