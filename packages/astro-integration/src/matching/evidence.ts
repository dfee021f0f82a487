// Astro keeps no record of which page shows which entry. Each page's props and path are the evidence.
import { groupBy } from "../group-by.ts";
import type { Page } from "../pages/list-pages.ts";
import type { Route } from "../project.ts";
import { type EntryProp, entryKey, hasBody, type SnapshotEntry } from "../snapshot/snapshot.ts";
import type { EntryNames } from "./entry-names.ts";

export const Certainty = { sharedProp: 0, path: 1, ownProp: 2, propAndPath: 3 } as const;

/** A page, and an entry that it may show. */
export interface Match {
  page: Page;
  entry: SnapshotEntry;
  certainty: number;
  /** How much of the entry's name the path holds. */
  fit: number;
  /** How many different entries the route passes in the same prop. */
  variety: number;
}

export interface RoutePages {
  route: Route;
  pages: Page[];
  /** The strings that the route's file has in quotes. */
  quoted: Set<string>;
}

const SUBJECT_PROP = /(^|\.)(|entry|post|page|doc|article|item|content)$/i;
const NEIGHBOUR_PROP = /(^|\.)(prev|next|older|newer|related|parent|latest|featured|translation)/i;
const BYLINE_PROP = /(?:^|\.)(author|categor|tag|series)/i;
const TAXONOMY_PARAM = /^(?:\.{3})?(tag|categor|topic|year|month)/i;

/** The entries that a route hands to its pages. */
export function matchesByProps({ pages }: RoutePages, names: EntryNames, entries: Map<string, SnapshotEntry>): Match[] {
  const byProp = groupBy(
    pages.flatMap((page) => page.entries),
    ({ key }) => key,
  );
  const varieties = new Map([...byProp].map(([key, props]) => [key, new Set(props.map(entryKey)).size]));

  return pages.flatMap((page) => {
    const fits = names.fitting(page);
    return page.entries.flatMap((prop) => {
      const [entry, variety] = [entries.get(entryKey(prop)), varieties.get(prop.key)!];
      if (!entry) return [];
      const fit = fits.get(entry);
      if (fit !== undefined) return { page, entry, certainty: Certainty.propAndPath, fit, variety };
      if (!couldBeSubject(prop, page, variety === 1 && pages.length > 1)) return [];
      const certainty = hasBody(entry) || variety === pages.length ? Certainty.ownProp : Certainty.sharedProp;
      return { page, entry, certainty, fit: 0, variety };
    });
  });
}

function couldBeSubject({ key }: EntryProp, page: Page, isOnEveryPage: boolean): boolean {
  if (NEIGHBOUR_PROP.test(key)) return false;
  const byline = BYLINE_PROP.exec(key)?.[1]?.toLowerCase();
  if (byline && !page.path.includes(byline)) return false;
  return SUBJECT_PROP.test(key) || !(isOnEveryPage || page.listsEntries);
}

/** The entries that a route's paths are named after. It takes many such paths to rule out chance. */
export function matchesByPath({ route, pages, quoted }: RoutePages, names: EntryNames, sizes: Map<string, number>) {
  const taxonomy = TAXONOMY_PARAM.exec(route.params.at(-1) ?? "")?.[1]?.toLowerCase();
  const isPlausible = ({ collection, id }: SnapshotEntry) =>
    route.params.length === 0
      ? quoted.has(collection) && quoted.has(id)
      : !taxonomy || collection.toLowerCase().includes(taxonomy);

  const matches: Match[] = pages
    .filter(({ listsEntries }) => !listsEntries)
    .flatMap((page) =>
      [...names.fitting(page)]
        .filter(([entry]) => isPlausible(entry))
        .map(([entry, fit]) => ({ page, entry, certainty: Certainty.path, fit, variety: 0 })),
    );
  if (new Set(matches.map(({ page }) => page)).size > pages.length / 2) return matches;
  // A catch-all route may make many other pages beside a collection's.
  return [...groupBy(matches, ({ entry }) => entry.collection)]
    .filter(([name, found]) => quoted.has(name) && found.length > sizes.get(name)! / 2)
    .flatMap(([, found]) => found);
}
