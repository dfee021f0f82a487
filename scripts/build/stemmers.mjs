// One script for each stemmer, so that a reader fetches only the one for the site's language.
import { createRequire } from "node:module";
import { bundleForBrowser } from "./browser-bundle.mjs";

const { exports } = createRequire(import.meta.url)("../../node_modules/@orama/stemmers/package.json");

export async function buildStemmers() {
  const names = Object.keys(exports).flatMap((subpath) => subpath.match(/^\.\/([a-z]+)$/)?.[1] ?? []);
  const code = (name) => `export { stemmer as default } from "@orama/stemmers/${name}";`;
  await Promise.all(names.map((name) => bundleForBrowser({ code: code(name), folder: "stemmers", name })));
}
