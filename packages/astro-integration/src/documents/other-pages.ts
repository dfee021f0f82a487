import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { HtmlSite } from "../../../core/src/node/documents/html/parse-page.ts";
import { scanHtml } from "../../../core/src/node/documents/html/scan-html.ts";
import { findHabits } from "../../../core/src/node/documents/html/site-habits.ts";
import { MARKED } from "../../../core/src/node/documents/html/zones.ts";
import { urlOfFile } from "../../../core/src/node/documents/urls.ts";
import { listFiles } from "../../../core/src/node/sources/files/list-files.ts";
import { HTML_FILE } from "../../../core/src/node/sources/files/page-files.ts";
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
): Promise<OtherPage[]> {
  const found: OtherPage[] = [];
  for (const page of site.pages.values()) {
    const html = !taken.has(page) && isChosen(page.path) && (await site.reader.read(page));
    if (html) found.push({ url: page.url, html });
  }
  const folder = fileURLToPath(site.config.publicDir);
  for (const file of existsSync(folder) ? listFiles(folder, HTML_FILE) : []) {
    if (isErrorPage(file) || !isChosen(file.replace(/(^|\/)index\.html$/, ""))) continue;
    found.push({ url: urlOfFile(file, site.config.base), html: decodeHtml(readFileSync(path.join(folder, file))) });
  }
  return found;
}

/** What the pages have in common, such as the site's name in their titles. */
export function surveyPages(pages: OtherPage[]): HtmlSite {
  const marksBody = ({ html }: OtherPage) => /-(sitesift|pagefind)-body/.test(html) && scanHtml(html).zones & MARKED;
  return {
    habits: findHabits(pages.map(({ html }) => scanHtml(html.split("</head>", 1)[0]!))),
    marksBodies: pages.some(marksBody),
  };
}
