import { browserFiles } from "../browser-files.ts";

/** Language codes that lunr-languages files under another. */
const ALIASES = new Map([
  ["nb", "no"],
  ["nn", "no"],
  ["iw", "he"],
]);

/** The script that teaches lunr a language. English is built in, and any other language goes without stemming. */
export function languageScript(lang: string): Uint8Array | undefined {
  return lang === "en" ? undefined : browserFiles("lunr-languages").get(`${ALIASES.get(lang) ?? lang}.js`);
}
