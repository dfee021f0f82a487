import { isErrorPage, type Reporter } from "@sitesift/core/integration";
import type { Project, Route } from "../project.ts";
import type { Entry, RoutePaths, StaticPath } from "../snapshot/snapshot.ts";
import { type Address, addressOf } from "./addresses.ts";

/** A page that the build prerenders. */
export interface Page extends Address, StaticPath {
  route: Route;
}

/** The site's pages as a visitor gets them: from the build's output, or from the dev server. */
export interface PageReader {
  /** Gives nothing for a page that redirects or fails. `entry` is the only content that matters on it, if one is. */
  read(page: Address, entry?: Entry): Promise<string | undefined>;
  /** As far as is known without rendering it. */
  exists(page: Address): boolean;
}

const NO_PARAMS: StaticPath = { params: {}, entries: [], listsEntries: false };

/** By path. Where two routes make the same path, the first has it, as in Astro. */
export function listPages({ routes, config }: Project, paths: RoutePaths, reporter: Reporter): Map<string, Page> {
  const pages = new Map<string, Page>();
  for (const route of routes.filter(({ isPrerendered }) => isPrerendered)) {
    const items = route.params.length > 0 ? (paths[route.entrypoint] ?? []) : [NO_PARAMS];
    if (typeof items === "string") {
      reporter.warn(`The pages of ${route.entrypoint} are not indexed, because its getStaticPaths failed: ${items}`);
      continue;
    }
    const isIndex = /(^|[\\/])index\.\w+$/.test(route.entrypoint);
    for (const item of items) {
      const address = addressOf(route.generate(item.params), isIndex, config);
      if (!pages.has(address.path) && !isErrorPage(address.file))
        pages.set(address.path, { ...item, ...address, route });
    }
  }
  return pages;
}
