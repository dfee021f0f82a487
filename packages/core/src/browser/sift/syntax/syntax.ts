import type { Matcher } from "../contracts/matcher.ts";
import type { Reading } from "../contracts/reading.ts";
import type { Term } from "../contracts/term.ts";
import type { Index } from "../files/open-index.ts";
import { readLeaf } from "./leaf-terms.ts";
import type { Dialect } from "./lexer.ts";
import { parseQuery } from "./parser.ts";
import { bareWords, leavesOf } from "./query-tree.ts";
import { selectPages } from "./select-pages.ts";

/** Even where no page has one, these are fields and not text. */
const STANDARD_FIELDS = ["tags", "date", "collection"];

/** Reads a query that may have operators. Its wanted words rank pages as a plain query's do; the tree says which count. */
export async function readSyntax(matcher: Matcher, query: string): Promise<Reading> {
  const { root, strict, notice } = parseQuery(query, dialectOf(matcher.index));
  const leaves = root ? leavesOf(root) : [];
  const optional = root && !strict ? bareWords(root) : [];
  if (!root || optional.length === leaves.length) return { terms: matcher.termsOf(query), notice };

  const parts = await Promise.all(
    leaves.map(async ({ leaf, wanted }) => {
      const { terms, notice } = await readLeaf(matcher, query, leaf, wanted);
      const required = !optional.includes(leaf);
      return { leaf, wanted, notice, terms: terms.map((term) => ({ ...term, required })) };
    }),
  );
  const termsByLeaf = new Map(parts.map(({ leaf, terms }) => [leaf, terms]));
  return {
    terms: inOneRow(parts.filter(({ wanted }) => wanted).map(({ terms }) => terms)),
    select: (matches) => selectPages(matcher, { root, optional, termsByLeaf }, matches),
    notice: parts.find(({ notice }) => notice)?.notice,
  };
}

function dialectOf({ table }: Index): Dialect {
  const columns = table.columns.map(([name]) => name).filter(Boolean);
  const isCalled = (field: string, name: string) => field === name || field === `${name}s`;
  return {
    regex: !!table.regex,
    field: (name) =>
      columns.find((field) => isCalled(field.toLowerCase(), name.toLowerCase())) ??
      STANDARD_FIELDS.find((field) => isCalled(field, name)),
  };
}

/** Each leaf counts its positions from 0. */
function inOneRow(runs: Term[][]): Term[] {
  const row: Term[] = [];
  for (const run of runs) {
    const offset = (row.at(-1)?.position ?? -1) + 1;
    row.push(...run.map((term) => ({ ...term, position: term.position + offset })));
  }
  return row;
}
