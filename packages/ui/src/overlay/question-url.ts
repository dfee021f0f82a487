// A question in a URL: `?q=words&q.tags=astro`.
import type { Question } from "../search/session.ts";

export function readQuestion(href: string, param: string): Question {
  const { searchParams } = new URL(href);
  const chips = [...searchParams].filter(([name]) => name.startsWith(`${param}.`));
  return {
    query: searchParams.get(param)?.trim() ?? "",
    chips: chips.map(([name, value]) => [name.slice(param.length + 1), value]),
  };
}

/** The URL's other parameters and its hash stay. */
export function writeQuestion(href: string, param: string, { query, chips }: Question): string {
  const url = new URL(href);
  const { searchParams } = url;
  for (const name of [...searchParams.keys()]) if (`${name}.`.startsWith(`${param}.`)) searchParams.delete(name);
  if (query) searchParams.append(param, query);
  for (const [field, value] of chips) searchParams.append(`${param}.${field}`, value);
  return url.href;
}
