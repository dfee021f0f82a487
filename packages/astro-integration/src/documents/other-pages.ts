import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import {
  decodeHtml,
  HTML_FILE,
  isErrorPage,
  listFiles,
  PageError,
  type Reporter,
  readPageBytes,
  urlOfFile,
} from "@sitesift/core/integration";
import type { Site } from "../matching/locate-entries.ts";
import type { Page } from "../pages/list-pages.ts";

export interface OtherPage {
  url: string;
  html: string;
}

/** The chosen pages that are no entry's: those of routes, and the HTML files in `public/`. */
export async function otherPages(
  site: Site,
  taken: Set<Page>,
  isChosen: (path: string) => boolean,
  reporter: Reporter,
): Promise<OtherPage[]> {
  const found: OtherPage[] = [];
  for (const page of site.pages.values()) {
    const html = !taken.has(page) && isChosen(page.path) && (await site.reader.read(page));
    if (html) found.push({ url: page.url, html });
  }
  const folder = fileURLToPath(site.config.publicDir);
  for (const file of existsSync(folder) ? listFiles(folder, HTML_FILE) : []) {
    if (isErrorPage(file) || !isChosen(file.replace(/(^|\/)index\.html$/, ""))) continue;
    const where = path.join(folder, file);
    try {
      found.push({ url: urlOfFile(file, site.config.base), html: decodeHtml(readPageBytes(where)) });
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      reporter.skip(error.asSkipped(where));
    }
  }
  return found;
}
