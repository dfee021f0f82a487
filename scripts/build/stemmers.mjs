// One script for each stemmer, so that a reader fetches only the one for the site's language.
import { createRequire } from "node:module";
import { bundleForBrowser } from "./browser-bundle.mjs";

const { exports } = createRequire(import.meta.url)("../../node_modules/@orama/stemmers/package.json");

const FOLDER = "./packages/core/src/browser/stemmers";
/** Those that the package lacks, or that we add to. */
const OUR_OWN = ["czech", "english", "greek", "indian", "persian", "polish"];
const OTHER_SCRIPTS = "arabic armenian bulgarian greek indian nepali persian russian tamil ukrainian".split(" ");

export async function buildStemmers() {
  const packaged = Object.keys(exports).flatMap((subpath) => subpath.match(/^\.\/([a-z]+)$/)?.[1] ?? []);
  const names = [...new Set([...packaged, ...OUR_OWN])];
  await Promise.all(names.map((name) => bundleForBrowser({ code: script(name), folder: "stemmers", name })));
}

function script(name) {
  const source = OUR_OWN.includes(name)
    ? `stemmer from "${FOLDER}/${name}.ts"`
    : `{ stemmer } from "@orama/stemmers/${name}"`;
  return `
    import ${source};
    import { withEnglish } from "${FOLDER}/with-english.ts";
    export default ${OTHER_SCRIPTS.includes(name) ? "withEnglish(stemmer)" : "stemmer"};`;
}
