// The scripts that a build copies beside an index: one folder of dist/browser for each thing that a site may need.
import { bundleForBrowser } from "./browser-bundle.mjs";

const BUNDLES = [
  { entry: "packages/ui/src/standalone.ts", folder: "ui", name: "ui", compact: true },
  { entry: "packages/core/src/browser/sift/client.ts", folder: "sift", name: "client", compact: true },
  { entry: "packages/core/src/browser/lunr/client.ts", folder: "lunr", name: "client" },
  { entry: "packages/core/src/browser/fuse/client.ts", folder: "fuse", name: "client" },
  { entry: "packages/core/src/browser/fuse/worker.ts", folder: "fuse-worker", name: "worker" },
];

export async function buildBrowserFiles() {
  await Promise.all(BUNDLES.map(bundleForBrowser));
}
