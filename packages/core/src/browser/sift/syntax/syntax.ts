import { ALL_PAGES } from "../../../shared/columns.ts";
import { pageTest } from "../../fields/filter.ts";
import type { Matcher, QueryMatch } from "../matching/match-query.ts";
import type { Found } from "../matching/match-terms.ts";
import { phrasePages } from "../matching/phrase.ts";
import type { Term } from "../matching/terms.ts";
import { expandPattern } from "./expand-pattern.ts";
import { parseQuery } from "./parser.ts";
import type { Leaf, QueryNode } from "./query-tree.ts";

/** The pages that a part of the query allows. A part with no word in it, such as `""`, has no say. */
type Pages = Set<number> | undefined;
type TextLeaf = Exclude<Leaf, { kind: "field" }>;

const WILDCARD_QUALITY = 0.8;

/** Matches a query that may have operators. Its wanted words rank pages as a plain query's do; the tree says which count. */
export async function matchSyntax(matcher: Matcher, query: string): Promise<QueryMatch> {
  const { table, column } = matcher.index;
  const field = (name: string) =>
    table.columns.find(
      ([known]) => known && [name, `${name}s`].some((each) => each.toLowerCase() === known.toLowerCase()),
    )?.[0] ??
    // Even where no page has one, these are fields and not text.
    ["tags", "date", "collection"].find((known) => known === name || known === `${name}s`);
  const { root, strict, notice } = parseQuery(query, {
    field: (name) => (name ? field(name) : undefined),
    regex: !!table.regex,
  });
  const leaves = root ? leavesOf(root, true) : [];
  const soft = strict ? [] : bareWords(root);
  if (!root || soft.length === leaves.length)
    return { ...(await matcher.matchWords(query, matcher.termsOf(query))), ...(notice && { notice }) };

  const notices: (string | undefined)[] = [];
  const termsByLeaf = new Map<Leaf, Term[]>();
  await Promise.all(
    leaves.map(async ([leaf, wanted]) => {
      const terms = leaf.kind === "field" ? [] : await termsOfLeaf(matcher, query, leaf, wanted, notices);
      termsByLeaf.set(
        leaf,
        terms.map((term) => ({ ...term, required: !soft.includes(leaf) })),
      );
    }),
  );
  const wantedTerms: Term[] = [];
  for (const [leaf] of leaves.filter(([, wanted]) => wanted)) {
    const offset = (wantedTerms.at(-1)?.position ?? -1) + 1;
    wantedTerms.push(...termsByLeaf.get(leaf)!.map((term) => ({ ...term, position: term.position + offset })));
  }
  const matches = await matcher.matchWords(query, wantedTerms);

  const everything = async () => (await column(ALL_PAGES))[0]?.[1] ?? [];
  // By offset, because a correction replaces the terms.
  const matchedIn = ({ start, end }: TextLeaf) =>
    matches.words.filter(({ terms: [term] }) => term!.start >= start && term!.start < end);

  async function pagesOf(node: QueryNode, wanted: boolean): Promise<Pages> {
    switch (node.kind) {
      case "must":
        return pagesOf(node.child, wanted);
      case "not": {
        const [all, excluded] = await Promise.all([everything(), pagesOf(node.child, !wanted)]);
        return excluded && new Set(all.filter((page) => !excluded.has(page)));
      }
      case "all":
      case "any": {
        const parts = node.children.filter((child) => !soft.includes(child)).map((child) => pagesOf(child, wanted));
        return combine(node.kind, await Promise.all(parts));
      }
      case "field": {
        const [from, to = from] = node.value.split("..");
        const ranged = node.value.includes("..") || node.field === "date";
        const [all, values] = await Promise.all([everything(), column(node.field)]);
        return new Set(
          all.filter(pageTest(values, ranged ? { ...(from && { from }), ...(to && { to }) } : node.value)),
        );
      }
      default: {
        const words = wanted
          ? matchedIn(node)
          : await Promise.all(termsByLeaf.get(node)!.map((term) => excludedBy(matcher, term)));
        return textPages(matcher, node, words, wanted);
      }
    }
  }

  const allowed = await pagesOf(root, true);
  // Beside nothing but filters and exclusions, bare words are what the reader is looking for.
  const optional = matches.words.some(({ terms: [term] }) => term!.required);
  const anyWord =
    optional || !matches.words.length ? undefined : new Set(matches.words.flatMap(({ pages }) => [...pages.keys()]));
  const pages = combine("all", [allowed, anyWord]) ?? new Set<number>();
  return { ...matches, pages, notice: [matches.notice, ...notices].find(Boolean) };
}

/** Each leaf, and whether pages are wanted for having it. */
function leavesOf(node: QueryNode, wanted: boolean): [leaf: Leaf, wanted: boolean][] {
  if ("children" in node) return node.children.flatMap((child) => leavesOf(child, wanted));
  return "child" in node ? leavesOf(node.child, wanted !== (node.kind === "not")) : [[node, wanted]];
}

function bareWords(node: QueryNode | undefined): QueryNode[] {
  if (node?.kind === "all") return node.children.flatMap(bareWords);
  return node?.kind === "words" ? [node] : [];
}

async function termsOfLeaf(
  { index, termsOf }: Matcher,
  query: string,
  leaf: TextLeaf,
  wanted: boolean,
  notices: (string | undefined)[],
): Promise<Term[]> {
  const { start, end } = leaf;
  const terms = termsOf(query, start, end);
  if (leaf.kind === "phrase")
    return terms.map((term) => ({ ...term, reach: "exact", literal: true, inPhrase: terms.length > 1 }));
  if (!("pattern" in leaf)) return wanted ? terms : terms.map((term) => ({ ...term, reach: "stem" }));
  // The index answers a plain prefix itself, however many words it has.
  if (leaf.kind === "wildcard" && /^[^*]+\*+$/.test(leaf.pattern)) {
    return terms.map((term) => (term === terms.at(-1) ? { ...term, reach: "prefix", literal: true } : term));
  }
  const { spellings, notice } = await expandPattern(index, leaf.kind, leaf.pattern);
  notices.push(notice);
  const alternatives = spellings?.map((spelling): [string, number] => [spelling, WILDCARD_QUALITY]);
  return alternatives
    ? [{ spelling: "", start, end, position: 0, reach: "exact", literal: true, match: "prefix", alternatives }]
    : terms;
}

/** An excluded word takes its other forms with it, but never words that it merely starts or resembles. */
function excludedBy({ matchTerm }: Matcher, term: Term): Promise<Found> {
  return matchTerm({ ...term, literal: true });
}

async function textPages(matcher: Matcher, leaf: TextLeaf, words: Found[], wanted: boolean): Promise<Pages> {
  if (!words.length) return undefined;
  // To exclude `dry-run` is not to exclude every page that has both words.
  const adjacent = leaf.kind === "phrase" || !wanted;
  const pages = adjacent ? await phrasePages(matcher, words) : [...words[0]!.pages.keys()];
  const has = (page: number, word: Found) => (leaf.inTitle ? word.pages.get(page)?.inTitle : word.pages.has(page));
  return new Set(pages.filter((page) => words.every((word) => has(page, word))));
}

function combine(kind: "all" | "any", parts: Pages[]): Pages {
  const sets = parts.filter((pages) => pages !== undefined);
  if (!sets[0]) return undefined;
  return new Set(
    kind === "any"
      ? sets.flatMap((pages) => [...pages])
      : [...sets[0]].filter((page) => sets.every((pages) => pages.has(page))),
  );
}
