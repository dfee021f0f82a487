import { existsSync, readFileSync } from "node:fs";
import { groupBy } from "@sitesift/core/shared";
import type { Route } from "../project.ts";
import type { Site } from "../site.ts";
import { hasBody, type SnapshotEntry } from "../snapshot/snapshot.ts";
import type { Placed } from "./places.ts";

/** A warning for each collection that is meant to have pages, though none of its entries has a URL. */
export function missingUrlWarnings({ places, unplaced, deadLinks }: Placed, site: Site): string[] {
  const found = new Set(places.map(({ entry }) => entry.collection));
  const shown = new Set(site.pages.flatMap((page) => page.shown));
  return [...groupBy(unplaced, ({ collection }) => collection)].flatMap(([name, entries]) => {
    const dead = entries.find((entry) => deadLinks.has(entry));
    // Where others' URLs work, the route has chosen to leave these entries out.
    if (found.has(name)) return [];
    if (dead) return deadLinkAdvice(name, deadLinks.get(dead)!, isOnAPage(entries, site));
    if (entries.some(({ key }) => shown.has(key))) return [];
    const route = likeliestRoute(name, entries, site, found);
    return route ? onDemandAdvice(name, route, entries) : [];
  });
}

function isOnAPage(entries: SnapshotEntry[], { pages }: Site): boolean {
  const keys = new Set(entries.map(({ key }) => key));
  return pages.some(({ shown, given }) => [...shown, ...given].some((key) => keys.has(key)));
}

function deadLinkAdvice(name: string, url: string, isShown: boolean): string {
  const remedy = isShown
    ? "Remove the option: its entries are then found on the pages that show them."
    : "Correct the option, or give a whole URL if another server has the page.";
  return `collections.${name}.url gives ${url}, where the site has no page, so that URL is not indexed. ${remedy}`;
}

/** The on-demand route that seems to render a collection. It only shapes the advice. */
function likeliestRoute(name: string, entries: SnapshotEntry[], site: Site, found: Set<string>): Route | undefined {
  const routes = site.routes.filter(
    ({ type, isPrerendered, params }) => type === "page" && !isPrerendered && params.length > 0,
  );
  const names = ({ file }: Route, collection: string) =>
    existsSync(file) &&
    ["'", '"', "`"].some((quote) => readFileSync(file, "utf8").includes(quote + collection + quote));
  const isUnexplained = (route: Route) => !site.collections.some((collection) => names(route, collection));
  return (
    routes.find((route) => names(route, name) && route.pattern.split("/").includes(name)) ??
    routes.find((route) => names(route, name)) ??
    routes.find((route) => route.pattern.split("/").includes(name)) ??
    (found.size === 0 && entries.some(hasBody) ? routes.find(isUnexplained) : undefined)
  );
}

function onDemandAdvice(name: string, { pattern, params }: Route, entries: SnapshotEntry[]): string {
  const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
  const id = entries[0]!.slug === undefined ? "id" : "slug";
  const path = pattern.replace(/\[[^[]*\]/, `\${entry.${id}}`);
  // Only the author knows how to fill further parameters.
  const remedy =
    params.length === 1
      ? `Give its entries' URLs:\n  sitesift({ collections: { ${key}: { url: (entry) => \`${path}\` } } })`
      : `Set collections.${name}.url to a function that fills in that route for an entry.`;
  return [
    `The collection "${name}" is not indexed, because ${pattern} is rendered on demand. ${remedy}`,
    `That makes each entry's whole text public. If it has no pages, set collections: { ${key}: false }.`,
  ].join("\n");
}
