import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { PageError } from "../../../core/src/node/documents/page-error.ts";
import { urlOfFile } from "../../../core/src/node/documents/urls.ts";
import type { Reporter } from "../../../core/src/node/problems/reporter.ts";
import { listFiles } from "../../../core/src/node/sources/files/list-files.ts";
import { HTML_FILE } from "../../../core/src/node/sources/files/page-files.ts";
import { readPageBytes } from "../../../core/src/node/sources/files/read-file.ts";
import { decodeHtml } from "../../../core/src/node/sources/html/decode-html.ts";
import { isErrorPage } from "../../../core/src/node/sources/html/html-page.ts";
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
