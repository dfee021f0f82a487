import { lazyScript } from "../../client/lazy-script.ts";
import type { Matcher } from "../contracts/matcher.ts";
import type { Found, Matches, QueryMatch } from "../contracts/matches.ts";
import type { Doubt } from "../contracts/respelling.ts";
import type { Term } from "../contracts/term.ts";
import { matchTerms } from "../matching/match-terms.ts";
import { pagesWithAll } from "../matching/shared-pages.ts";

const loadSynonyms = lazyScript(() => import("../matching/synonyms.ts"));
const loadSpelling = lazyScript(() => import("../spelling/spelling.ts"));

const MAX_TERMS = 64;

/** Finds the site's words for the reader's: their forms, their synonyms and, for the misspelt, their corrections. */
export async function resolveWords(matcher: Matcher, query: string, all: Term[]): Promise<QueryMatch> {
  const terms = all.slice(0, MAX_TERMS);
  const matches = await withSynonyms(matcher, terms);
  const suspects = suspectsAmong(matches.words);
  const resolved = suspects.length ? await withSpelling(matcher, { query, terms, matches, suspects }) : matches;
  if (all.length <= MAX_TERMS) return resolved;
  return { ...resolved, notice: `Only the first ${MAX_TERMS} words were searched.`, noticeCode: "long-query" };
}

async function withSpelling(matcher: Matcher, doubt: Doubt): Promise<QueryMatch> {
  const { json, table } = matcher.index;
  // The script's first request would be for the lists, so they travel beside it.
  const [{ respell }] = await Promise.all([loadSpelling(), json(table.lists)]);
  const { terms, ...remarks } = await respell(matcher, doubt);
  return { ...(terms ? await withSynonyms(matcher, terms) : doubt.matches), ...remarks };
}

async function withSynonyms(matcher: Matcher, terms: Term[]): Promise<Matches> {
  const { index } = matcher;
  const [matches, synonyms] = await Promise.all([
    matchTerms(index, terms),
    index.rules?.synonyms.length ? loadSynonyms() : undefined,
  ]);
  await synonyms?.addSynonyms(matcher, terms, matches);
  return matches;
}

/** The terms that may be misspelt: those that find nothing, and those with only a stem that no page has with the rest. */
function suspectsAmong(words: Found[]): Found[] {
  const known = words.filter(({ pages }) => pages.size);
  return words.filter(({ forms, pages, terms }) => {
    const { literal, required } = terms[0]!;
    if (literal) return false;
    if (!pages.size) return true;
    const onlyStem = forms.every(({ match }) => match === "stem");
    return onlyStem && !required && !pagesWithAll(known).length;
  });
}
