import type { FilterConditions, Filters, SearchOptions } from "@sitesift/core/client";
import type { Shell } from "../element/contract.ts";
import type { Question } from "./question.ts";

/** The absolute URL of each index folder, with a final slash. */
export function indexFolders({ host, defaultIndex }: Shell): string[] {
  const folders = host.getAttribute("index")?.match(/\S+/g) ?? [defaultIndex];
  return folders.map((folder) => new URL(folder.replace(/\/?$/, "/"), document.baseURI).href);
}

/** A broken attribute is reported and left out, so that readers can still search. */
export function jsonAttribute(host: Element, name: string): object {
  try {
    return { __proto__: null, ...JSON.parse(host.getAttribute(name) || "{}") };
  } catch (error) {
    console.error(`Sitesift: "${name}" must be JSON.`, error);
    return {};
  }
}

/** The element's own `filters` and `facets`, narrowed by the reader's chips. */
export function searchOptions(host: Element, { chips }: Question): SearchOptions {
  const filters = jsonAttribute(host, "filters") as Filters;
  for (const [field, value] of chips) {
    const conditions = conditionsOf(filters[field]);
    filters[field] = { ...conditions, all: [...(conditions.all ?? []), value] };
  }
  const facets = host.getAttribute("facets")?.split(/\s*,\s*/);
  return { filters, facets: facets?.filter(Boolean) };
}

function conditionsOf(filter: Filters[string]): FilterConditions {
  if (filter === undefined || filter === null) return {};
  const isShorthand = typeof filter !== "object" || Array.isArray(filter);
  return isShorthand ? { any: [filter].flat() } : filter;
}
