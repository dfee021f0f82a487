import type { Notice } from "../contracts/matches.ts";

/** A stretch of the query. */
export interface Span {
  start: number;
  end: number;
}

export type Leaf =
  | ({ kind: "words" | "phrase"; inTitle: boolean } & Span)
  | ({ kind: "wildcard" | "regex"; inTitle: boolean; pattern: string } & Span)
  | { kind: "field"; field: string; value: string };

export type TextLeaf = Exclude<Leaf, { kind: "field" }>;

/** `all` is what stands side by side or is joined by AND; `must` is a `+`. */
export type QueryNode =
  Leaf | { kind: "all" | "any"; children: QueryNode[] } | { kind: "not" | "must"; child: QueryNode };

export interface ParsedQuery {
  root: QueryNode;
  /** With AND, OR or NOT, every word must be there. Without, bare words rank pages as in a plain query. */
  strict: boolean;
  notice?: Notice;
}

/** Each leaf, and whether pages are wanted for having it. */
export function leavesOf(node: QueryNode, wanted = true): { leaf: Leaf; wanted: boolean }[] {
  if ("children" in node) return node.children.flatMap((child) => leavesOf(child, wanted));
  if ("child" in node) return leavesOf(node.child, node.kind === "not" ? !wanted : wanted);
  return [{ leaf: node, wanted }];
}

/** The words that no operator bears on. */
export function bareWords(node: QueryNode): QueryNode[] {
  if (node.kind === "all") return node.children.flatMap(bareWords);
  return node.kind === "words" ? [node] : [];
}
