import type { Column } from "../../../shared/columns.ts";
import type { PageTraits } from "../files/page-traits.ts";
import { addPlaceSignals, wordSignals } from "./signals.ts";
import type { WeighedQuery } from "./weigh-query.ts";
import { SIGNAL_NAMES, type Signals, weightsFor } from "./weights.ts";

export interface ScoredPage {
  page: number;
  /** In a short query the whole part falls with each missing word. The fraction grows with the page's points. */
  score: number;
  signals: Signals;
  /** How much of the query the page has, rare words counting for more. */
  coverage: number;
  /** The same, with a looser form of a word counting for less. */
  closeness: number;
  missing: number;
  /** The author's multiplier. */
  boost: number;
  /** The build's multiplier, below 1 for a list or another echo of the site's real pages. */
  worth: number;
}

const TOP_TIER = 3;
/** Only this many of the best pages are judged by their words' positions. */
const PAGES_WITH_PLACES = 100;
/** A page needs this share of the best page's coverage to be a result. */
const MIN_COVERAGE = 0.25;
/** With this much prominence in its title, a page has been asked for by name. */
const ASKED_BY_NAME = 0.6;

interface Choice {
  allows(page: number): boolean;
  /** Without them, every page that has a good part of the query is scored. */
  candidates?: Iterable<number> | undefined;
}

/** The pages, best first. */
export function scorePages(query: WeighedQuery, traits: PageTraits, { allows, candidates }: Choice): ScoredPage[] {
  const weights = weightsFor(query.sentence);
  const settle = (scored: ScoredPage): void => {
    let points = 0;
    for (const name of SIGNAL_NAMES) points += scored.signals[name] * weights[name];
    points *= scored.boost * scored.worth;
    scored.score = tierOf(query, scored.missing) + points / (points + 1);
  };

  const matching = new Set(candidates ?? query.words.flatMap(({ pages }) => [...pages.keys()]));
  const all = [...matching].filter(allows).map((page) => describe(query, traits, page));
  const pages = candidates ? all : withEnoughCoverage(all);
  pages.forEach(settle);
  pages.sort(byScore);
  if (!query.neighbours.length) return pages;

  for (const scored of pages.slice(0, PAGES_WITH_PLACES)) {
    addPlaceSignals(query, scored.page, scored.signals);
    settle(scored);
  }
  return pages.sort(byScore);
}

/** With no words to rank by, the newest page comes first. `dates` is empty for a query that has words. */
export function newestFirst(pages: ScoredPage[], dates: Column): ScoredPage[] {
  const recency = new Map(dates.flatMap(([, sameDay], at) => sameDay.map((page) => [page, at + 1])));
  return recency.size ? pages.sort((a, b) => (recency.get(b.page) ?? 0) - (recency.get(a.page) ?? 0)) : pages;
}

/** Whether a page has as much of the query as another, in forms about as close. */
export function hasAsMuch(page: ScoredPage, other: ScoredPage): boolean {
  return page.missing <= other.missing && page.closeness >= other.closeness * 0.7;
}

/** Every word of a name is meant. In a sentence, the best page often lacks some. */
export function tierOf({ sentence }: WeighedQuery, missing: number): number {
  return sentence < 1 ? Math.max(0, TOP_TIER - missing) : TOP_TIER;
}

function describe(query: WeighedQuery, traits: PageTraits, page: number): ScoredPage {
  let [coverage, closeness, missing, inTitle, titleProminence] = [0, 0, 0, 0, 0];
  for (const { pages, weight, lookalikes } of query.words) {
    const evidence = pages.get(page);
    if (evidence) coverage += weight;
    closeness += weight * (evidence?.form.quality ?? 0);
    if (!evidence || lookalikes?.has(page)) missing++;
    if (!evidence?.inTitle) continue;
    inTitle++;
    titleProminence += evidence.prominence;
  }
  const askedByName = inTitle === query.words.length && titleProminence >= ASKED_BY_NAME * 2;
  return {
    page,
    score: 0,
    signals: wordSignals(query, page, traits.linkingPages(page)),
    coverage,
    closeness,
    missing,
    boost: traits.boost(page),
    worth: traits.worth(page, askedByName),
  };
}

function withEnoughCoverage(pages: ScoredPage[]): ScoredPage[] {
  const best = pages.reduce((most, { coverage }) => Math.max(most, coverage), 0);
  return pages.filter(({ coverage }) => coverage >= best * MIN_COVERAGE);
}

function byScore(a: ScoredPage, b: ScoredPage): number {
  return b.score - a.score || a.page - b.page;
}
