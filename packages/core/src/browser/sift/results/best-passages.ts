import { PASSAGE_POSITIONS } from "../../../shared/sift/layout.ts";
import type { Scores } from "../ranking/score-pages.ts";

/** The page's passages that have something to show, best first. Each term votes, with its weight. */
export function bestPassages({ words, joined }: Scores, page: number): number[] {
  const votes = new Map<number, number>();
  const vote = (passage: number, worth: number) => votes.set(passage, (votes.get(passage) ?? 0) + worth);
  for (const { pages, weight, places } of [...words, ...joined]) {
    const evidence = pages.get(page);
    if (!evidence) continue;
    const { passage, second } = evidence.lead;
    const present = new Set(places?.(page).map((place) => Math.floor(place / PASSAGE_POSITIONS))).add(passage);
    if (second !== undefined) present.add(second);
    for (const each of present) vote(each, weight);
    // A title is no reason to show the top of the page, if the other words are further down.
    vote(passage, weight * (0.1 + (evidence.inTitle ? 0 : evidence.prominence)));
  }
  return votes.size ? [...votes].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([passage]) => passage) : [0];
}
