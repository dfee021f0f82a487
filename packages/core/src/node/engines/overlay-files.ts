import { primaryLanguage } from "../../shared/language-code.ts";
import { browserFiles } from "./browser-files.ts";

/** The overlay's scripts for a site. Each of its languages gets a translation of its own, which `ui.js` is told of. */
export function overlayFiles(languages: string[]): Map<string, Uint8Array> {
  const files = browserFiles("ui");
  // Norwegian is translated as Bokmål.
  const wanted = languages.map((tag) => primaryLanguage(tag).replace(/^no$/, "nb"));
  // Each takes the hash of the file that has them all. `ui.js` names that one already, so the list gzips to little.
  const shared = [...files.keys()].find((name) => name.startsWith("translations-"))!;
  const urls: Record<string, string> = {};
  for (const [file, script] of browserFiles("ui-translations")) {
    const code = file.replace(".js", "");
    if (!wanted.includes(primaryLanguage(code))) continue;
    const name = shared.replace("translations", code);
    files.set(name, script);
    urls[code] = `./${name}`;
  }
  if (Object.keys(urls).length > 0) {
    const list = Buffer.from(`import.meta.translations=${JSON.stringify(urls)};`);
    files.set("ui.js", Buffer.concat([list, files.get("ui.js")!]));
  }
  return files;
}
