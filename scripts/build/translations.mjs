// A small script for each of the overlay's translations. A site's build copies those of its own languages.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const SOURCE = "packages/ui/src/strings/translations";
const TARGET = "dist/browser/ui-translations";

export function buildTranslations() {
  const scripts = readdirSync(SOURCE)
    .sort()
    .map((name) => {
      const strings = JSON.parse(readFileSync(path.join(SOURCE, name), "utf8"));
      return { code: path.parse(name).name, script: `export const translation=()=>(${JSON.stringify(strings)});` };
    });
  // One hash for all, so that a list of their names compresses to almost nothing in ui.js.
  const hash = createHash("sha256").update(JSON.stringify(scripts)).digest("hex").slice(0, 8);
  mkdirSync(TARGET, { recursive: true });
  for (const { code, script } of scripts) writeFileSync(path.join(TARGET, `${code}-${hash}.js`), script);
}
