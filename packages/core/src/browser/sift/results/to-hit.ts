import type { Hit } from "../../client/engine.ts";
import { lazyScript } from "../../client/lazy-script.ts";
import type { Match, SearchOptions } from "../../client/types.ts";
import type { FieldView } from "../../fields/field-view.ts";
import type { Index } from "../files/open-index.ts";
import { looser } from "../matching/evidence.ts";
import type { ScoredPage } from "../ranking/score-pages.ts";
import type { WeighedQuery } from "../ranking/weigh-query.ts";
import { allPassages, bestPassage } from "./choose-passages.ts";
import type { Presenter } from "./present.ts";

const loadExplain = lazyScript(() => import("../ranking/explain.ts"));

interface Search {
  index: Index;
  weighed: WeighedQuery;
  present: Presenter;
  fields: FieldView;
  options: SearchOptions;
}

export function toHit(scored: ScoredPage, { index, weighed, present, fields, options }: Search): Hit {
  const { page, score } = scored;
  return {
    page,
    score,
    sortValue: fields.sortValue(page),
    async load() {
      const matches = weighed.words.map(({ pages }) => pages.get(page)?.form.match);
      const match = matches.reduce<Match>(looser, "exact");
      const wanted = options.sections === "all" ? await allPassages(index, weighed, page) : bestPassage(weighed, page);
      const passages = await Promise.all(wanted.map((passage) => index.passage(page, passage)));
      const explained = options.explain ? (await loadExplain()).explain(weighed, scored) : undefined;
      return { ...present(passages), score, match, ...explained };
    },
  };
}
