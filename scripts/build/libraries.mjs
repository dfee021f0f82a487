// The package's subpaths: what Node runs, and what users' own bundlers import.
import { build } from "esbuild";
import { cssText } from "./css-text.mjs";

const NODE_ENTRIES = {
  astro: "packages/astro-integration/src/index.ts",
  "astro-snapshot": "packages/astro-integration/src/snapshot/take-snapshot.ts",
  starlight: "packages/astro-integration/src/starlight/index.ts",
  cli: "packages/core/src/node/cli/main.ts",
  core: "packages/core/src/node/index.ts",
  eleventy: "packages/eleventy/src/index.ts",
  "page-worker": "packages/core/src/node/sources/page-jobs/page-worker.ts",
  "pack-worker": "packages/core/src/node/output/packing/pack-worker.ts",
};

const BUNDLER_ENTRIES = {
  client: "packages/core/src/browser/index.ts",
  ui: "packages/ui/src/index.ts",
};

const common = { bundle: true, splitting: true, format: "esm", chunkNames: "[name]-[hash]", logLevel: "warning" };

export async function buildLibraries() {
  await Promise.all([
    build({
      ...common,
      entryPoints: NODE_ENTRIES,
      outdir: "dist/node",
      platform: "node",
      target: "node20",
      packages: "external",
    }),
    build({ ...common, entryPoints: BUNDLER_ENTRIES, outdir: "dist/library", target: "es2022", plugins: [cssText] }),
  ]);
}
