import type { Index } from "../files/open-index.ts";
import { type Evidence, gather, strength } from "../matching/evidence.ts";
import type { Found, Matches } from "../matching/match-terms.ts";
import { SENTENCE_WORDS } from "../matching/stop-words.ts";
import { neighboursAmong, type Term } from "../matching/terms.ts";
import { pauseIfMany } from "../pause.ts";
import { nearness, type Places, placesOf, verbatim } from "./nearness.ts";

export interface ScoredPage {
  page: number;
  /** The whole part falls with each missing word, and the fraction orders pages that miss as many. */
  score: number;
  points: number;
  /** How much of the query the page has, rare words counting for more. */
  coverage: number;
  missing: number;
  nearness: number;
  boost: number;
}

/** A term or a run of terms, ready to score. */
export interface Weighed extends Found {
  weight: number;
  places?: Places | undefined;
}

export interface Scores {
  words: Weighed[];
  joined: Weighed[];
  pages: ScoredPage[];
}

const TOP_TIER = 3;
const JOINED = 0.5;
const NEARNESS = 0.54;
const VERBATIM = 0.7;
/** Only this many of the best pages are checked for nearness. */
const NEARNESS_PAGES = 200;
/** What "database" is worth to a search for "data base". */
const RUN_TOGETHER = 0.9;
/** A page needs this share of the best page's coverage to be a result. */
const MIN_COVERAGE = 0.25;

/** Scores the `candidates`, or else every page that has a good part of the query. Best first. */
export async function scorePages(
  index: Index,
  matches: Matches,
  allows: (page: number) => boolean,
  candidates?: Iterable<number>,
): Promise<Scores> {
  const words = matches.words.map((found): Weighed => weigh(found, matches.joined, index.table.pages));
  const joined = matches.joined.map((run): Weighed => {
    const members = words.filter(({ terms }) => run.terms.includes(terms[0]!));
    return { ...run, weight: JOINED * members.reduce((sum, { weight }) => sum + weight, 0) };
  });
  const wordOf = (term: Term) => words.find(({ terms }) => terms[0] === term)!;
  const neighbours = neighboursAmong(words.map(({ terms }) => terms[0]!)).map(
    ([first, second]) => [wordOf(first), wordOf(second)] as const,
  );
  const [boostColumn] = await Promise.all([
    index.boosts(),
    pauseIfMany(words.reduce((sum, { pages }) => sum + pages.size, 0)),
    ...[...new Set(neighbours.flat())].map(async (word) => {
      const { alternatives, spelling, inPhrase } = word.terms[0]!;
      if (!alternatives || spelling) word.places = await placesOf(index, word.forms, inPhrase);
    }),
  ]);
  const boosts = new Map(boostColumn.flatMap(([boost, pages]) => pages.map((page) => [page, Number(boost)])));
  const scale = words.reduce((sum, { weight }) => sum + weight, 0) || 1;
  const settle = (scored: ScoredPage) => {
    const { missing } = scored;
    const tier = missing && words.length > SENTENCE_WORDS ? 0 : Math.max(0, TOP_TIER - missing);
    const points = (scored.points + scored.nearness) * scored.boost;
    scored.score = tier + points / (points + 10);
  };

  let pages: ScoredPage[] = [];
  for (const page of new Set(candidates ?? words.flatMap(({ pages }) => [...pages.keys()]))) {
    if (!allows(page)) continue;
    const scored = { page, score: 0, points: 0, coverage: 0, missing: 0, nearness: 0, boost: boosts.get(page) ?? 1 };
    for (const { pages, weight } of words) {
      const evidence = pages.get(page);
      if (evidence) scored.coverage += weight / scale;
      else scored.missing++;
      scored.points += pointsOf(evidence, weight);
    }
    for (const { pages, weight } of joined) scored.points += pointsOf(pages.get(page), weight);
    settle(scored);
    pages.push(scored);
  }
  if (!candidates) {
    const least = MIN_COVERAGE * pages.reduce((most, { coverage }) => Math.max(most, coverage), 0);
    pages = pages.filter(({ coverage }) => coverage >= least);
  }

  for (const scored of pages.sort(byScore).slice(0, neighbours.length && NEARNESS_PAGES)) {
    const places = new Map(words.map((word) => [word, word.places?.(scored.page) ?? []]));
    for (const [first, second] of neighbours) {
      const gap = Math.max(1, second.terms[0]!.position - first.terms[0]!.position);
      const near = nearness(places.get(first)!, places.get(second)!, gap);
      scored.nearness += NEARNESS * Math.min(first.weight, second.weight) * near;
    }
    // A word whose positions were not fetched says nothing either way.
    const known = [...places].filter(([{ pages }, own]) => own.length || !pages.has(scored.page));
    const shifted = known.map(([{ terms }, own]) => own.map((place) => place - terms[0]!.position));
    scored.nearness += VERBATIM * scale * verbatim(shifted);
    settle(scored);
  }
  return { words, joined, pages: pages.sort(byScore) };
}

export function pointsOf(evidence: Evidence | undefined, weight: number): number {
  return evidence ? weight * strength(evidence) : 0;
}

/** Gives a term its inverse document frequency. All its forms share that, so a rare form never beats the word itself. */
function weigh(found: Found, joined: Found[], sitePages: number): Weighed {
  const pages = joined.length ? new Map(found.pages) : found.pages;
  for (const run of joined.filter(({ terms }) => terms.includes(found.terms[0]!))) {
    const forms = run.forms.map(({ word, quality }) => ({
      word,
      match: "typo" as const,
      quality: quality * RUN_TOGETHER,
    }));
    for (const [page, evidence] of gather(forms)) if (!pages.has(page)) pages.set(page, evidence);
  }
  let close = 0;
  for (const { form } of pages.values()) if (form.match !== "prefix") close++;
  const count = Math.max(close, pages.size / 2);
  return { ...found, pages, weight: pages.size && Math.log(1 + (sitePages - count + 0.5) / (count + 0.5)) };
}

function byScore(a: ScoredPage, b: ScoredPage): number {
  return b.score - a.score || a.page - b.page;
}
