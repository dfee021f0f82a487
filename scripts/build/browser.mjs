// The scripts that a build copies beside an index: one folder of dist/browser for each thing that a site may need.
import { bundleForBrowser } from "./browser-bundle.mjs";

const BUNDLES = [];

export async function buildBrowserFiles() {
  await Promise.all(BUNDLES.map(bundleForBrowser));
}
