// The scripts that a build copies beside an index: one folder of dist/browser for each thing that a site may need.
import { cpSync } from "node:fs";
import { bundleForBrowser } from "./browser-bundle.mjs";
import { buildTranslations } from "./translations.mjs";

const BUNDLES = [
  { entry: "packages/ui/src/standalone.ts", folder: "ui", name: "ui", compact: true },
  { entry: "packages/core/src/browser/sift/client.ts", folder: "sift", name: "client", compact: true },
  { entry: "packages/core/src/browser/lunr/client.ts", folder: "lunr", name: "client" },
  { entry: "packages/core/src/browser/fuse/client.ts", folder: "fuse", name: "client" },
  { entry: "packages/core/src/browser/fuse/worker.ts", folder: "fuse-worker", name: "worker" },
  // Development servers show this one. No build copies it.
  { entry: "packages/inspector/src/main.ts", folder: "inspector", name: "inspector" },
];

export async function buildBrowserFiles() {
  cpSync("packages/inspector/page", "dist/browser/inspector", { recursive: true });
  buildTranslations();
  await Promise.all(BUNDLES.map(bundleForBrowser));
}
