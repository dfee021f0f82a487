import { lazyScript } from "../../client/lazy-script.ts";
import type { Matcher } from "../contracts/matcher.ts";
import type { Found, Matches, QueryMatch } from "../contracts/matches.ts";
import type { Term } from "../contracts/term.ts";
import { matchTerms } from "./match-terms.ts";
import { pagesWithAll } from "./shared-pages.ts";

const loadSynonyms = lazyScript(() => import("./synonyms.ts"));
const loadSpelling = lazyScript(() => import("../spelling/spelling.ts"));

const MAX_TERMS = 64;

/** Finds the site's words for the reader's: their forms, their synonyms and, for the misspelt, their corrections. */
export async function resolveWords(matcher: Matcher, query: string, all: Term[]): Promise<QueryMatch> {
  const terms = all.slice(0, MAX_TERMS);
  const notice = all.length > MAX_TERMS ? `Only the first ${MAX_TERMS} words were searched.` : undefined;
  const matches = await withSynonyms(matcher, terms);
  const suspects = suspectsAmong(matches.words);
  if (!suspects.length) return { ...matches, notice };

  const { respell } = await loadSpelling();
  const better = await respell(matcher, query, terms, matches, suspects);
  if (!better) return { ...matches, notice };
  return { ...(await withSynonyms(matcher, better.terms)), correction: better.query, notice };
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
