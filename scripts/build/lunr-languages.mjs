// One script for each language of lunr-languages. Its default export sets up a builder, in Node and the browser alike.
import { readdirSync } from "node:fs";
import { bundleForBrowser } from "./browser-bundle.mjs";

/** Old names for "nl" and "ja". */
const OBSOLETE = ["du", "jp"];

// Five Indic languages start the Thai word breaker, which is 700 kB, and then never call it.
const NO_WORD_BREAKER = { setUp: "lunr.wordcut ??= { init() {} };" };

const NEEDS = {
  ja: { imports: 'import segmenter from "lunr-languages/tinyseg.js";', setUp: "segmenter(lunr);" },
  th: { imports: 'import wordcut from "lunr-languages/wordcut.js";', setUp: "lunr.wordcut = wordcut;" },
  // Its first use says on the console that it will use Intl.Segmenter, which would break `query --json`.
  zh: { finish: 'const { info } = console; console.info = () => {}; lunr.zh.tokenizer(""); console.info = info;' },
  ...Object.fromEntries(["hi", "kn", "sa", "ta", "te"].map((code) => [code, NO_WORD_BREAKER])),
};

export async function buildLunrLanguages() {
  const codes = readdirSync("node_modules/lunr-languages")
    .flatMap((file) => file.match(/^lunr\.([a-z]{2})\.js$/)?.[1] ?? [])
    .filter((code) => !OBSOLETE.includes(code));
  await Promise.all(codes.map((name) => bundleForBrowser({ code: script(name), folder: "lunr-languages", name })));
}

function script(code) {
  const { imports = "", setUp = "", finish = "" } = NEEDS[code] ?? {};
  return `
    import support from "lunr-languages/lunr.stemmer.support.js";
    import language from "lunr-languages/lunr.${code}.js";
    ${imports}
    export default (builder, { lunr }) => {
      support(lunr);
      ${setUp}
      language(lunr);
      ${finish}
      builder.use(lunr.${code});
    };`;
}
