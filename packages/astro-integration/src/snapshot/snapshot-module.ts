import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { AstroConfig } from "astro";
import { type AstroSettings, collectionSettings } from "../options.ts";
import { isDynamicPage, type Project } from "../project.ts";

/** What components/snapshot-route.js imports. */
export const SNAPSHOT_MODULE = "virtual:sitesift/snapshot";

const CONFIG_FILES = ["content.config", "content/config"].flatMap((name) =>
  ["mjs", "js", "mts", "ts"].map((extension) => `${name}.${extension}`),
);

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
      collections: ${collectionNames(config)},
      routes: [${dynamicRoutes.join(", ")}],
      imageFields: ${JSON.stringify(Object.fromEntries(imageFields))},
    });`;
}

function collectionNames({ srcDir }: AstroConfig): string {
  const file = CONFIG_FILES.map((name) => fileURLToPath(new URL(name, srcDir))).find(existsSync);
  if (file) return `Object.keys((await import(${specifier(file)})).collections ?? {})`;
  // Without a config, Astro 5 makes a collection of each folder.
  const folder = new URL("content/", srcDir);
  const items = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return JSON.stringify(items.filter((item) => item.isDirectory() && !/^[._]/.test(item.name)).map(({ name }) => name));
}

function specifier(file: string): string {
  return JSON.stringify(file.replaceAll("\\", "/"));
}
