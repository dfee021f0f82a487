import { lazyScript } from "../../client/lazy-script.ts";
import type { Index } from "../files/open-index.ts";
import { placesOf } from "../ranking/nearness.ts";
import { findForms } from "./find-forms.ts";
import { type Found, type Matches, matchTerm, matchTerms } from "./match-terms.ts";
import { type Term, termsOf } from "./terms.ts";

/** What a lazy part needs of the main script. It is handed over, since an import would be downloaded twice. */
export interface Matcher {
  index: Index;
  termsOf(query: string, start?: number, end?: number): Term[];
  findForms: WithIndex<typeof findForms>;
  matchTerm: WithIndex<typeof matchTerm>;
  placesOf: WithIndex<typeof placesOf>;
  /** Matches the words of a query, with synonyms and with corrections. */
  matchWords(query: string, terms: Term[]): Promise<QueryMatch>;
}

type WithIndex<F> = F extends (index: Index, ...rest: infer Rest) => infer Result ? (...rest: Rest) => Result : never;

export interface QueryMatch extends Matches {
  correction?: string | undefined;
  notice?: string | undefined;
  /** The pages that the query's operators leave, where it has any. */
  pages?: Set<number>;
}

const loadSyntax = lazyScript((_query) => import("../syntax/syntax.ts"));
const loadSynonyms = lazyScript((_query) => import("./synonyms.ts"));
const loadSpelling = lazyScript((_query) => import("../spelling/spelling.ts"));

const MAX_TERMS = 64;

// A cheap guess, so that a plain query never loads the parser.
const MAY_HAVE_SYNTAX = /["“„«*|]|(^|[\s(])([-+][^\s-]|\/)|[^\s:]:[^\s:]|\b(AND|OR|NOT)\b/;

export async function matchQuery(index: Index, query: string): Promise<QueryMatch> {
  const matcher: Matcher = {
    index,
    termsOf: termsOf.bind(null, index.language),
    findForms: findForms.bind(null, index),
    matchTerm: matchTerm.bind(null, index),
    placesOf: placesOf.bind(null, index),
    matchWords: (text, terms) => matchWords(matcher, text, terms),
  };
  if (MAY_HAVE_SYNTAX.test(query)) return (await loadSyntax()).matchSyntax(matcher, query);
  return matchWords(matcher, query, matcher.termsOf(query));
}

async function matchWords(matcher: Matcher, query: string, all: Term[]): Promise<QueryMatch> {
  const { index } = matcher;
  const match = async (terms: Term[]) => {
    const [matches, synonyms] = await Promise.all([
      matchTerms(index, terms),
      index.rules?.synonyms.length ? loadSynonyms() : undefined,
    ]);
    await synonyms?.addSynonyms(matcher, terms, matches);
    return matches;
  };

  const terms = all.slice(0, MAX_TERMS);
  const notice = all.length > MAX_TERMS ? `Only the first ${MAX_TERMS} words were searched.` : undefined;
  const matches = await match(terms);
  const suspects = suspectsAmong(matches.words);
  if (!suspects.length) return { ...matches, notice };

  const { respell } = await loadSpelling();
  const better = await respell(matcher, query, terms, matches, suspects);
  return better ? { ...(await match(better.terms)), correction: better.query, notice } : { ...matches, notice };
}

/** The terms that may be misspelt: those that find nothing, and those with only a stem that no page has with the rest. */
function suspectsAmong(words: Found[]): Found[] {
  const known = words.filter(({ pages }) => pages.size);
  const together = () => [...known[0]!.pages.keys()].some((page) => known.every(({ pages }) => pages.has(page)));
  return words.filter(
    ({ forms, pages, terms: [term] }) =>
      !term!.literal &&
      (!pages.size || (!term!.required && forms.every(({ match }) => match === "stem") && !together())),
  );
}
