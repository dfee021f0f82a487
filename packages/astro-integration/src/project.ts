import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroConfig, IntegrationResolvedRoute } from "astro";

export interface Route extends IntegrationResolvedRoute {
  /** The entrypoint's absolute path, or its specifier where it is no file. */
  file: string;
}

/** What Astro's hooks have told of the site so far. */
export interface Project {
  config: AstroConfig;
  /** The site's pages, endpoints and redirects, in Astro's order of priority. */
  routes: Route[];
}

export function siteRoutes(routes: IntegrationResolvedRoute[], root: URL): Route[] {
  return routes
    .filter(({ origin }) => origin !== "internal")
    .map((route) => {
      const file = path.resolve(fileURLToPath(root), route.entrypoint);
      return { ...route, file: existsSync(file) ? file : route.entrypoint };
    });
}

export function isPrerenderedPage({ type, isPrerendered }: Route): boolean {
  return type === "page" && isPrerendered;
}

/** `path` is without the base, or a slash at either end. */
export function matchesPath({ patternRegex }: Route, path: string): boolean {
  return patternRegex.test(`/${path}`) || patternRegex.test(`/${path}/`);
}
