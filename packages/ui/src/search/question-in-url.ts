// A search page's question in its URL: `?q=tide&q.tags=storm&q-sort=date&q-scope=all`, where `q` is the `param`.
// Every name begins with that one, so the site's own parameters are never touched.
import type { Chip, Question } from "./question.ts";

export function readQuestion(params: URLSearchParams, param: string): Question {
  const chipPrefix = `${param}.`;
  const chips = [...new Set(params.keys())]
    .filter((name) => name.startsWith(chipPrefix))
    .flatMap((name) => [...new Set(params.getAll(name))].map((value): Chip => [name.slice(chipPrefix.length), value]));
  return {
    query: params.get(param) ?? "",
    chips: chips.filter(([field, value]) => field && value),
    newestFirst: params.get(`${param}-sort`) === "date",
    widened: params.get(`${param}-scope`) === "all",
  };
}

export function writeQuestion(params: URLSearchParams, param: string, question: Question): void {
  const own = [param, `${param}-sort`, `${param}-scope`];
  for (const name of [...params.keys()]) {
    if (own.includes(name) || name.startsWith(`${param}.`)) params.delete(name);
  }
  if (question.query) params.append(param, question.query);
  for (const [field, value] of question.chips) params.append(`${param}.${field}`, value);
  if (question.newestFirst) params.append(`${param}-sort`, "date");
  if (question.widened) params.append(`${param}-scope`, "all");
}
