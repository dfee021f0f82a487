import type { Leaf, Span } from "./query-tree.ts";

export type Operator = "(" | ")" | "AND" | "OR" | "NOT" | "-" | "+" | "title:";
export type Lexeme = Operator | Leaf;

export interface Dialect {
  /** The field that a name before a colon stands for, if any. */
  field(name: string): string | undefined;
  regex: boolean;
  /** The offsets of the dashes that start an option such as `-Wshadow`, and exclude nothing. */
  options: number[];
}

const QUOTED = /["“„«]([^"“”»]*)["“”»]/y;
const REGEX = /\/((?:\\.|[^\\/\s])+)\/(?![^\s)|])/y;
const FIELD = /([\p{L}\p{N}_.-]+):(?=[^\s:])/uy;
// `-v` and `-1` are things that readers search for, and so is `--force`.
const SIGN = /[-+](?=["“„«(*/]|\p{L}[^\s)|]|[\p{N}_][^\s)|]*\p{L}|\p{N}{2}|[^\0-\u2e7f])/uy;
/** `||`, `|>` and `|=` are some language's operators, and not ours. */
const BARS = /[<>]?\|[|>=]+|<\|/y;
// Brackets that open inside a word belong to it, as in `open(file)`.
const WORD = /(?:[^\s()|"“„«]|\([^\s()]*\))+|./suy;

/** Splits a query into operators and leaves. Whatever is no operator is text, so it cannot fail. */
export function lex(query: string, dialect: Dialect): Lexeme[] {
  // In "CREATE OR REPLACE" or "NOT NULL", capitals mark nothing.
  const shouted = !/\p{Ll}/u.test(query) && /\p{Lu}{2}/u.test(query.replace(/\b(AND|OR|NOT)\b/g, ""));
  const lexemes: Lexeme[] = [];
  let at = 0;
  const peek = (pattern: RegExp) => {
    pattern.lastIndex = at;
    return pattern.exec(query);
  };
  const take = (pattern: RegExp) => {
    const match = peek(pattern);
    at += match?.[0].length ?? 0;
    return match;
  };

  function next(start: number): Lexeme {
    const span = (): Span & { inTitle: boolean } => ({ start, end: at, inTitle: false });
    if (take(BARS)) return { kind: "words", ...span() };
    if (take(/\|/y)) return "OR";
    const mayBeSign = !/[^\s(|]/.test(query.charAt(start - 1)) && !dialect.options.includes(start);
    const symbol = take(/[()]/y) ?? (mayBeSign ? take(SIGN) : null);
    if (symbol) return symbol[0] as Operator;
    const name = peek(FIELD)?.[1];
    const field = name && dialect.field(name);
    if (field !== undefined) {
      take(FIELD);
      return field === "title" ? "title:" : { kind: "field", field, value: take(QUOTED)?.[1] ?? take(WORD)![0] };
    }
    if (take(QUOTED)) return { kind: "phrase", ...span() };
    const pattern = dialect.regex && take(REGEX)?.[1];
    if (pattern) return { kind: "regex", pattern, ...span() };
    const word = take(WORD)![0];
    if (/^(AND|OR|NOT)$/.test(word) && !shouted) return word as Operator;
    const wild = word.includes("*") && /^[\p{L}\p{M}\p{N}_.*-]+$/u.test(word) && /[\p{L}\p{N}]/u.test(word);
    return wild ? { kind: "wildcard", pattern: word, ...span() } : { kind: "words", ...span() };
  }

  while (at < query.length) if (!take(/\s+/y)) lexemes.push(next(at));
  return lexemes;
}
