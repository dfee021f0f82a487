import type { Evidence } from "../matching/evidence.ts";
import type { ScoredPage, Scores, Weighed } from "./score-pages.ts";
import { pointsOf } from "./score-pages.ts";

const figure = (value: number): string => value.toFixed(2);

/** Why a page has its score, a line for each thing that counted. */
export function explain({ words, joined }: Scores, { page, missing, nearness, boost }: ScoredPage): string[] {
  const named = ({ terms, forms }: Weighed) =>
    terms.map(({ spelling }) => spelling || `${forms.length} words`).join(" ");
  const line = (found: Weighed, evidence: Evidence) =>
    `+${figure(pointsOf(evidence, found.weight))} "${named(found)}" as "${evidence.form.word.spelling}" (${evidence.form.match}): ` +
    `rarity ${figure(found.weight)}, mentions ${figure(evidence.frequency)}, prominence ${figure(evidence.prominence)}` +
    (evidence.inTitle ? ", in the title" : "");
  const lacking = words.filter(({ pages }) => !pages.has(page)).map((found) => `"${named(found)}"`);
  return [
    missing ? `lacks ${lacking.join(", ")}` : "has every word",
    ...[...words, ...joined].flatMap((found) => {
      const evidence = found.pages.get(page);
      return evidence ? [line(found, evidence)] : [];
    }),
    ...(nearness ? [`+${figure(nearness)} words near each other`] : []),
    ...(boost === 1 ? [] : [`×${boost} boost`]),
  ];
}
