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
  /** The routes that render pages, in Astro's order of priority. */
  routes: Route[];
}

export function pageRoutes(routes: IntegrationResolvedRoute[], root: URL): Route[] {
  return routes
    .filter(({ type, origin }) => type === "page" && origin !== "internal")
    .map((route) => {
      const file = path.resolve(fileURLToPath(root), route.entrypoint);
      return { ...route, file: existsSync(file) ? file : route.entrypoint };
    });
}

export function isDynamicPage({ isPrerendered, params }: Route): boolean {
  return isPrerendered && params.length > 0;
}
