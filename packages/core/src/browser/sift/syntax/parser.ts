//   any   = all { OR all }
//   all   = unary { [AND] unary }
//   unary = ( NOT | - | + | title: ) unary  |  "(" any ")"  |  leaf
//
// A reader is always in the middle of typing, so an open bracket closes at the end and a stray operator is passed over.
import type { Notice } from "../contracts/matches.ts";
import { type Dialect, lex } from "./lexer.ts";
import type { ParsedQuery, QueryNode } from "./query-tree.ts";

const MAX_DEPTH = 32;
const TOO_DEEP: Notice = {
  notice: `Brackets and operators nest more than ${MAX_DEPTH} deep, so the query was searched as text.`,
  noticeCode: "searched-as-text",
};

/** Returns nothing for a query that is best searched as text, with a notice if it is past a limit. */
export function parseQuery(query: string, dialect: Dialect): Partial<ParsedQuery> {
  const lexemes = lex(query, dialect);
  let at = 0;
  let strict = false;
  let tooDeep = false;

  function any(depth: number, inTitle: boolean): QueryNode | undefined {
    const branches: QueryNode[][] = [[]];
    while (at < lexemes.length && !(depth && lexemes[at] === ")")) {
      const lexeme = lexemes[at];
      if (lexeme === "OR" || lexeme === "AND" || lexeme === ")") {
        at++;
        strict ||= lexeme !== ")";
        if (lexeme === "OR") branches.push([]);
      } else {
        const node = unary(depth, inTitle);
        if (node) branches.at(-1)!.push(node);
      }
    }
    return group(
      "any",
      branches.flatMap((nodes) => group("all", nodes) ?? []),
    );
  }

  function unary(depth: number, inTitle: boolean): QueryNode | undefined {
    const lexeme = lexemes[at];
    if (lexeme === undefined || lexeme === "OR" || lexeme === "AND" || lexeme === ")") return undefined;
    at++;
    if (typeof lexeme !== "string") return lexeme.kind === "field" ? lexeme : { ...lexeme, inTitle };
    if (depth >= MAX_DEPTH) {
      tooDeep = true;
      return undefined;
    }
    if (lexeme === "(") {
      const inner = any(depth + 1, inTitle);
      at++;
      return inner;
    }
    strict ||= lexeme === "NOT";
    const child = unary(depth + 1, inTitle || lexeme === "title:");
    return child && { kind: lexeme === "NOT" || lexeme === "-" ? "not" : "must", child };
  }

  const root = any(0, false);
  if (tooDeep) return { notice: TOO_DEEP };
  return root ? { root, strict } : {};
}

function group(kind: "all" | "any", children: QueryNode[]): QueryNode | undefined {
  return children.length > 1 ? { kind, children } : children[0];
}
