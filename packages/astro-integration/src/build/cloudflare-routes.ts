import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { INDEX_FOLDER, urlOfPath } from "@sitesift/core/integration";
import type { AstroConfig } from "astro";

/** Cloudflare Pages refuses a file with more. */
const MOST_RULES = 100;

/** Cloudflare's adapter for Astro 5 lists the static files before the index is there, and sends all else to the worker. */
export function serveIndexOnCloudflare({ outDir, base }: Pick<AstroConfig, "outDir" | "base">): void {
  const file = new URL("_routes.json", outDir);
  if (!existsSync(file)) return;
  const routes: { include?: string[]; exclude?: string[] } = JSON.parse(readFileSync(file, "utf8"));
  const { include = [], exclude = [] } = routes;
  const rule = `${urlOfPath(INDEX_FOLDER, base)}/*`;
  if (exclude.includes(rule)) return;
  // The worker serves the static files that the adapter knew of, so one of those can give up its place.
  const spare =
    include.length + exclude.length < MOST_RULES ? undefined : exclude.findLast((each) => !each.includes("*"));
  const kept = exclude.filter((each) => each !== spare);
  writeFileSync(file, JSON.stringify({ ...routes, exclude: [rule, ...kept] }, undefined, 2));
}
