import type { Matcher } from "../contracts/matcher.ts";
import type { Notice } from "../contracts/matches.ts";
import type { Reading } from "../contracts/reading.ts";
import type { Term } from "../contracts/term.ts";
import type { Index } from "../files/open-index.ts";
import { dashedOptions } from "./dashed-options.ts";
import { readLeaf } from "./leaf-terms.ts";
import type { Dialect } from "./lexer.ts";
import { parseQuery } from "./parser.ts";
import { bareWords, leavesOf } from "./query-tree.ts";
import { selectPages } from "./select-pages.ts";

/** Even where no page has one, these are fields and not text. */
const STANDARD_FIELDS = ["tags", "date", "collection"];

const RELAXED: Notice = {
  notice: "No page fits the query's operators, so its words were searched without them.",
  noticeCode: "relaxed",
};

/** Reads a query that may have operators. Its wanted words rank pages as a plain query's do; the tree says which count. */
export async function readSyntax(matcher: Matcher, query: string): Promise<Reading> {
  const { root, strict, notice } = parseQuery(query, await dialectOf(matcher.index, query));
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
  const ofLeaves = parts.find(({ notice }) => notice)?.notice;
  const wantedParts = parts.filter(({ wanted }) => wanted);
  const plainRuns = wantedParts.map(({ leaf, terms }) =>
    leaf.kind === "phrase" || leaf.kind === "words" ? matcher.termsOf(query, leaf.start, leaf.end) : terms,
  );
  return {
    terms: inOneRow(wantedParts.map(({ terms }) => terms)),
    fallback: { terms: inOneRow(plainRuns), notice: ofLeaves?.noticeCode === "searched-as-text" ? ofLeaves : RELAXED },
    select: (matches) => selectPages(matcher, { root, optional, termsByLeaf }, matches),
    notice: ofLeaves,
  };
}

async function dialectOf(index: Index, query: string): Promise<Dialect> {
  const { table } = index;
  const columns = table.columns.map(([name]) => name).filter(Boolean);
  const isCalled = (field: string, name: string) => field === name || field === `${name}s`;
  return {
    regex: !!table.regex,
    options: await dashedOptions(index, query),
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
