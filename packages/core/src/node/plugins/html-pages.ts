import { type HtmlSettings, type PageOutcome, parseHtmlPage } from "../documents/html/parse-page.ts";
import { PageError } from "../documents/page-error.ts";
import type { Reporter } from "../problems/reporter.ts";
import { listFiles } from "../sources/files/list-files.ts";
import { HTML_FILE } from "../sources/files/page-files.ts";
import { readPageBytes } from "../sources/files/read-file.ts";
import { decodeHtml } from "../sources/html/decode-html.ts";
import { surveySite } from "../sources/html/survey-site.ts";

interface HtmlReader {
  /** With a `knownTitle`, no other heading is taken for the title, and so lost to the text. Throws `PageError`. */
  read(html: string, url: string, knownTitle?: string): PageOutcome;
  /** Changes where the same HTML might now be read differently. */
  habitsKey: string;
}

/** The pages in a folder, relative to it. */
export function htmlFiles(folder: string): string[] {
  return listFiles(folder, HTML_FILE);
}

/** Throws `PageError`. */
export function readHtmlFile(file: string): string {
  return decodeHtml(readPageBytes(file));
}

/** Reads a site's pages as those of a built folder are read. Which of them to read is the caller's choice. */
export function htmlReader(urls: string[], htmlOf: (url: string) => string, settings: HtmlSettings): HtmlReader {
  const headOf = (url: string) => htmlOf(url).split(/<body[\s>]/i, 1)[0];
  // With a byte-order mark, which overrules whatever charset a decoded page still declares.
  const site = { ...surveySite(urls, (url) => Buffer.from(`\ufeff${headOf(url)}`)), marksBodies: false };
  return {
    read: (html, url, knownTitle) => parseHtmlPage(html, url, settings, site, knownTitle),
    habitsKey: JSON.stringify(site),
  };
}

/** Reports a broken page, where it would otherwise end the build. */
export async function unlessBroken<Read>(
  where: string,
  reporter: Reporter,
  read: () => Read | Promise<Read>,
): Promise<Read | undefined> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    reporter.skip(error.asSkipped(where));
    return undefined;
  }
}
