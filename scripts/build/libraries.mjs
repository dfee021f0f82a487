// The package's subpaths: what Node runs, and what users' own bundlers import.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { cssText } from "./css-text.mjs";
import { creditPackagesIn } from "./notices.mjs";
import { WITHOUT_AMD } from "./without-amd.mjs";

const NODE_ENTRIES = {
  astro: "packages/astro-integration/src/index.ts",
  starlight: "packages/astro-integration/src/starlight/index.ts",
  cli: "packages/core/src/node/cli/main.ts",
  core: "packages/core/src/node/index.ts",
  eleventy: "packages/eleventy/src/index.ts",
  "page-worker": "packages/core/src/node/sources/page-jobs/page-worker.ts",
  "pack-worker": "packages/core/src/node/output/packing/pack-worker.ts",
};

/** These go into a site's own server bundle, which may run without Node. So they share no chunk with the rest. */
const ASTRO_BUNDLE_ENTRIES = {
  "astro-observers": "packages/astro-integration/src/observing/observers.ts",
  "astro-snapshot": "packages/astro-integration/src/snapshot/take-snapshot.ts",
};

const BUNDLER_ENTRIES = {
  client: "packages/core/src/browser/index.ts",
  ui: "packages/ui/src/index.ts",
};

const common = {
  bundle: true,
  splitting: true,
  format: "esm",
  chunkNames: "[name]-[hash]",
  define: WITHOUT_AMD,
  logLevel: "warning",
};

export async function buildLibraries() {
  await Promise.all([
    buildForNode(NODE_ENTRIES),
    build({ ...common, entryPoints: ASTRO_BUNDLE_ENTRIES, outdir: "dist/node", target: "es2022", splitting: false }),
    build({ ...common, entryPoints: BUNDLER_ENTRIES, outdir: "dist/library", target: "es2022", plugins: [cssText] }),
  ]);
}

/** Dependencies stay outside. A development dependency that the code imports is bundled. */
async function buildForNode(entryPoints) {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const { metafile } = await build({
    ...common,
    entryPoints,
    outdir: "dist/node",
    platform: "node",
    target: "node20",
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    // css-select's default adapter, which is twice its own size. We give it ours.
    alias: { domutils: "data:text/javascript,export {}" },
    metafile: true,
  });
  Object.values(metafile.outputs).forEach(creditPackagesIn);
}
