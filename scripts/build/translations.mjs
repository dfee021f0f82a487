// A small script for each of the overlay's translations. A site's build copies those of its own languages.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const SOURCE = "packages/ui/src/strings/translations";
const TARGET = "dist/browser/ui-translations";

export function buildTranslations() {
  mkdirSync(TARGET, { recursive: true });
  for (const name of readdirSync(SOURCE)) {
    const strings = JSON.stringify(JSON.parse(readFileSync(path.join(SOURCE, name), "utf8")));
    writeFileSync(path.join(TARGET, `${path.parse(name).name}.js`), `export const translation=()=>(${strings});`);
  }
}
