import { type HtmlSettings, type HtmlSite, parseHtmlPage } from "../../documents/html/parse-page.ts";
import { urlOfFile } from "../../documents/urls.ts";
import type { PageReader } from "../threads/page-job.ts";
import { decodeHtml } from "./decode-html.ts";

export interface HtmlContext {
  settings: HtmlSettings & { base: string };
  site: HtmlSite;
}

// At the root or a language's root only: deeper down, 404.html may well be a page about that status.
const ERROR_PAGE = /^([a-z]{2}(-[a-z]{2,4})?\/)?(404|500|_not-found)(\/index)?\.html?$/i;

export const isErrorPage = (file: string): boolean => ERROR_PAGE.test(file);

export const readPage: PageReader<HtmlContext> = (file, bytes, { settings, site }) => {
  if (isErrorPage(file)) return { skipped: "error page" };
  return parseHtmlPage(decodeHtml(bytes), urlOfFile(file, settings.base), settings, site);
};
