import { isUtf8 } from "node:buffer";
import { type HtmlSettings, type HtmlSite, parseHtmlPage, zoneRules } from "../../documents/html/parse-page.ts";
import { lineAt } from "../../documents/page-error.ts";
import { urlOfFile } from "../../documents/urls.ts";
import type { RuleUse } from "../../problems/reporter.ts";
import type { PageReader } from "../page-jobs/page-reader.ts";
import { decodeHtml } from "./decode-html.ts";

export interface HtmlContext {
  settings: HtmlSettings & { base: string };
  site: HtmlSite;
}

// At the root or a language's root only: deeper down, 404.html may well be a page about that status.
const ERROR_PAGE = /^([a-z]{2}(-[a-z]{2,4})?\/)?(404|500|_not-found)(\/index)?\.html?$/i;

export const isErrorPage = (file: string): boolean => ERROR_PAGE.test(file);

const NOT_AS_DECLARED = "Some text is not in the declared charset, and will not be found. Save the page as UTF-8.";

export const readPage: PageReader<HtmlContext> = (file, bytes, { settings, site }, warn) => {
  if (isErrorPage(file)) return { skipped: "error page" };
  const html = decodeHtml(bytes);
  const outcome = parseHtmlPage(html, urlOfFile(file, settings.base), settings, site);
  const damage = outcome.document && !isUtf8(bytes) ? html.indexOf("\ufffd") : -1;
  if (damage !== -1) warn(NOT_AS_DECLARED, lineAt(html, damage));
  if (outcome.warning) warn(outcome.warning);
  return outcome;
};

export function ruleUses({ settings }: HtmlContext): RuleUse[] {
  const { root, exclude } = zoneRules(settings);
  return [
    ...(root?.uses() ?? []).map((use) => ({ option: "rootSelector" as const, ...use })),
    ...(exclude?.uses() ?? []).map((use) => ({ option: "excludeSelectors" as const, ...use })),
  ];
}
