import type { AstroConfig } from "astro";
import { type AstroSettings, collectionSettings } from "../options.ts";
import { packageFile, vitePath } from "../package-files.ts";
import type { Route } from "../project.ts";
import { collectionNames } from "./collection-names.ts";

export const SNAPSHOT_MODULE = "virtual:sitesift/snapshot";
export const RESOLVED_SNAPSHOT_MODULE = `\0${SNAPSHOT_MODULE}`;

/** The code that hands this site's collections, and the routes whose paths are wanted, to `describeSite`. */
export function snapshotModule(config: AstroConfig, settings: AstroSettings, routes: Route[]): string {
  const collections = collectionNames(config).map((name) => {
    const { fields, url, fromPage } = collectionSettings(settings, name);
    const mayUseOwnText = url || fields.url || fromPage === false;
    const described = JSON.stringify({ name, imageField: fields.image?.split(".")[0] });
    return mayUseOwnText ? `{ ...${described}, render }` : described;
  });
  const loaders = routes.map(({ entrypoint, pattern, file }) => {
    return `{ ...${JSON.stringify({ entrypoint, pattern })}, load: () => import(${JSON.stringify(vitePath(file))}) }`;
  });
  return `
    import { getCollection, render } from "astro:content";
    import { describeSite } from ${JSON.stringify(packageFile("node/astro-snapshot.js"))};
    export const takeSnapshot = () => describeSite({
      getCollection,
      collections: [${collections.join(", ")}],
      routes: [${loaders.join(", ")}],
    });`;
}
