import { PINS } from "../../shared/columns.ts";
import type { SiftIndex } from "../../shared/sift/layout.ts";
import type { Engine, Hit, Ranking } from "../client/engine.ts";
import { lazyScript } from "../client/lazy-script.ts";
import type { Match, SearchOptions } from "../client/types.ts";
import { fieldView } from "../fields/field-view.ts";
import { type Index, openIndex } from "./files/open-index.ts";
import { looser } from "./matching/evidence.ts";
import { matchQuery } from "./matching/match-query.ts";
import { suggest } from "./matching/suggest.ts";
import { pauseIfMany } from "./pause.ts";
import { withPins } from "./pins.ts";
import { type ScoredPage, scorePages } from "./ranking/score-pages.ts";
import { bestPassages } from "./results/best-passages.ts";
import { highlighter } from "./results/highlighter.ts";
import { present } from "./results/present.ts";

const loadExplain = lazyScript((_query) => import("./ranking/explain.ts"));

/** The first results fetch a second passage, for more sections, once their words are whole. */
const FULLER_RESULTS = 1;

export const engine: Engine<SiftIndex> = async (folder, entry, lang) => {
  const index = await openIndex(folder, entry, lang);
  return {
    rank: (query, options) => rank(index, query, options),
    suggest: (prefix, limit) => suggest(index, prefix, limit),
    warmUp: index.stemmer,
  };
};

async function rank(index: Index, query: string, options: SearchOptions): Promise<Ranking> {
  const hasWords = /\S/.test(query);
  const [matches, fields, dates, pins] = await Promise.all([
    matchQuery(index, query),
    fieldView(index.column, { ...options, facets: options.facets ?? index.table.facets }, hasWords),
    hasWords || !options.filters ? [] : index.column("date"),
    index.column(PINS),
    // Scoring needs them, and they should not cost a round trip of their own.
    index.boosts(),
  ]);
  const scores = await scorePages(index, matches, fields.allows, matches.pages ?? fields.browsing);
  // With no words to rank by, the newest page comes first.
  const ages = new Map(dates.flatMap(([, pages], at) => pages.map((page) => [page, at + 1])));
  if (ages.size) scores.pages.sort((a, b) => (ages.get(b.page) ?? 0) - (ages.get(a.page) ?? 0));
  const highlight = highlighter(
    index.language,
    [...scores.words, ...scores.joined].flatMap(({ forms }) => forms),
  );

  const hitOf = (scored: ScoredPage): Hit => ({
    page: scored.page,
    score: scored.score,
    sortValue: fields.sortValue(scored.page),
    async load(rank) {
      const { page, score } = scored;
      const match = scores.words.reduce<Match>((most, { pages }) => looser(most, pages.get(page)?.form.match), "exact");
      const wanted = bestPassages(scores, page).slice(0, rank < FULLER_RESULTS && match !== "prefix" ? 2 : 1);
      const passages = await Promise.all(wanted.map((passage) => index.passage(page, passage)));
      const explainer = options.explain && (await loadExplain());
      return {
        ...present(passages, highlight),
        score,
        match,
        ...(explainer && { explanation: explainer.explain(scores, scored) }),
      };
    },
  });

  await pauseIfMany(scores.pages.length);
  const { hits, correction } = await withPins(
    { hits: scores.pages.map(hitOf), correction: matches.correction },
    { index, pins, query, fields, options, highlight },
  );
  const counted = hasWords || fields.browsing ? new Set(hits.map(({ page }) => page)) : undefined;
  return {
    hits,
    facets: fields.count(counted),
    correction: hits.length ? correction : undefined,
    notice: matches.notice,
  };
}
