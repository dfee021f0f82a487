import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { AstroConfig } from "astro";
import { type AstroSettings, collectionSettings } from "../options.ts";
import { isDynamicPage, type Project } from "../project.ts";

/** What components/snapshot-route.js imports. */
export const SNAPSHOT_MODULE = "virtual:sitesift/snapshot";

/** The code that hands this site's collections and routes to `takeSnapshot`. */
export function snapshotModule({ config, routes }: Project, settings: AstroSettings): string {
  const dynamicRoutes = routes.filter(isDynamicPage).map(({ entrypoint, pattern, file }) => {
    return `{ ...${JSON.stringify({ entrypoint, pattern })}, load: () => import(${specifier(file)}) }`;
  });
  const imageFields = Object.keys(settings.collections).map((name) => [
    name,
    collectionSettings(settings, name).fields.image?.split(".")[0],
  ]);
  return `
    import * as content from "astro:content";
    import { takeSnapshot } from ${specifier(fileURLToPath(new URL("astro-snapshot.js", import.meta.url)))};
    export const GET = async () => takeSnapshot({
      content,
      collections: ${JSON.stringify(collectionNames(config))},
      routes: [${dynamicRoutes.join(", ")}],
      imageFields: ${JSON.stringify(Object.fromEntries(imageFields))},
    });`;
}

/**
 * From the types that Astro generates. Importing the content config instead would run the site's loaders' modules
 * again, in a bundle that some adapters prerender without Node.
 */
function collectionNames({ root }: AstroConfig): string[] {
  const file = new URL(".astro/content.d.ts", root);
  const types = existsSync(file) ? readFileSync(file, "utf8") : "";
  return [...new Set([...types.matchAll(/^\s*collection: (".+");$/gm)].map((match) => JSON.parse(match[1]!)))];
}

function specifier(file: string): string {
  return JSON.stringify(file.replaceAll("\\", "/"));
}
