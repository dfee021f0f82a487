import { groupBy } from "../group-by.ts";
import { type AstroSettings, collectionSettings } from "../options.ts";
import type { Route } from "../project.ts";
import { hasBody } from "../snapshot/snapshot.ts";
import type { Located, Site } from "./locate-entries.ts";
import { quotedIn } from "./route-source.ts";

/** A warning for each collection that looks as if it has pages, though none was found. */
export function missingUrlWarnings(
  { wanted, locations, taken }: Located,
  site: Site,
  settings: AstroSettings,
): string[] {
  const found = new Set(locations.map(({ entry }) => entry.collection));
  const explained = new Set([...taken].map(({ route }) => route));
  const suspects = site.routes
    .filter((route) => route.params.length > 0 && !explained.has(route))
    .map((route) => ({ route, quoted: quotedIn(route) }));
  const names = [...new Set(site.entries.map(({ collection }) => collection))];

  return [...groupBy(wanted, ({ collection }) => collection)].flatMap(([name, entries]) => {
    if (found.has(name)) return [];
    if (collectionSettings(settings, name).url) {
      return `collections.${name}.url gives no address that the site has a page at, so "${name}" is not indexed.`;
    }
    const likeliestFirst = [
      ...suspects.filter(({ route }) => route.pattern.split("/").includes(name)),
      ...suspects.filter(({ route, quoted }) => quoted.has(name) && !route.isPrerendered),
      ...suspects.filter(({ route, quoted }) => !route.isPrerendered && !names.some((other) => quoted.has(other))),
    ];
    const route = likeliestFirst[0]?.route;
    return route || entries.some(hasBody) ? advice(name, route) : [];
  });
}

function advice(name: string, route: Route | undefined): string {
  const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
  const path = (route?.pattern ?? `/${name}/[id]`).replace(/\[[^[]*\](?=[^[]*$)/, `\${entry.id}`);
  const cause = route && !route.isPrerendered ? `: ${route.pattern} is rendered on demand` : "";
  return [
    `The collection "${name}" is not indexed, because its entries' URLs cannot be found${cause}. Give them:`,
    `  sitesift({ collections: { ${key}: { url: (entry) => \`${path}\` } } })`,
    `If it has no pages, set collections: { ${key}: false }.`,
  ].join("\n");
}
