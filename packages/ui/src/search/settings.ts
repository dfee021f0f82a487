import type { FilterConditions, Filters, SearchOptions } from "../../../core/src/browser/client/types.ts";
import type { Shell } from "../element/shell.ts";
import type { Question } from "./session.ts";

/** The absolute URL of each index folder, with a final slash. */
export function indexFolders({ host, index }: Shell): string[] {
  const folders = (host.getAttribute("index")?.trim() || index).split(/\s+/);
  return folders.map((folder) => new URL(folder.replace(/\/?$/, "/"), document.baseURI).href);
}

/** A broken attribute is reported and left out, so that readers can still search. */
export function jsonAttribute(host: Element, name: string): object {
  try {
    return { ...JSON.parse(host.getAttribute(name) || "{}") };
  } catch (error) {
    console.error(`Sitesift: the "${name}" attribute must be JSON, with names in double quotes.`, error);
    return {};
  }
}

/** The element's own `filters` and `facets`, narrowed by the reader's chips. */
export function searchOptions(host: Element, { chips }: Question): SearchOptions {
  const filters = new Map(Object.entries(jsonAttribute(host, "filters") as Filters));
  for (const [field, value] of chips) {
    const given = filters.get(field) ?? {};
    const conditions: FilterConditions =
      typeof given === "object" && !Array.isArray(given) ? given : { any: [given].flat() };
    filters.set(field, { ...conditions, all: [...(conditions.all ?? []), value] });
  }
  const facets = host.getAttribute("facets")?.split(",");
  return {
    ...(filters.size && { filters: Object.fromEntries(filters) }),
    ...(facets && { facets: facets.map((field) => field.trim()).filter(Boolean) }),
  };
}
