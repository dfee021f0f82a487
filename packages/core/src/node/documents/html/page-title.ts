import { pagePath } from "../../../shared/page-path.ts";
import type { Block } from "../document.ts";
import { readsTheSame } from "../text.ts";
import type { Passage } from "./passages.ts";
import type { ScannedHtml } from "./scan-html.ts";
import { type SiteHabits, siteNameIn, TITLE_SEPARATOR } from "./site-habits.ts";

interface TitleContext {
  url: string;
  habits: SiteHabits;
  /** Unless this is the home page. */
  homeTitle: string | undefined;
}

/**
 * The page's name: its `<title>` without the site's name. That is shorter than many an `<h1>` ("ArrayList" for "Class
 * ArrayList<E>"), and is never a logo or a first section's heading. A heading stands in where it names only the site.
 */
export function pageTitle(
  page: ScannedHtml,
  ownContent: Passage[] | undefined,
  { url, habits, homeTitle }: TitleContext,
): string {
  const content = ownContent ?? page.passages;
  const declaredName = page.metaTags.get("og:site_name")?.[0];
  const siteNames = [...habits.titleSuffixes, ...habits.titlePrefixes].map(siteNameIn).concat(declaredName ?? []);
  // A few pages may well have one name, and then each has it as its heading too.
  const isHeading = (text: string) =>
    text !== habits.onlyTitle && ownContent?.find(({ level }) => level === 1)?.block.text === text;
  const namesPage = (text: string) =>
    text !== "" && !siteNames.includes(text) && (!habits.boilerplate.includes(text) || isHeading(text));
  const firstHeading = (passages: Passage[], deepest: number) =>
    passages.find(
      ({ level, block }) => level > 0 && level <= deepest && namesPage(block.text) && !leadsAway(block, url),
    )?.block.text;

  const h1 = firstHeading(content, 1);
  if (!namesPage(page.title)) {
    const ogTitle = page.metaTags.get("og:title")?.find(namesPage);
    const isHome = siteNames.includes(page.title);
    return (
      h1 ?? ogTitle ?? (isHome ? undefined : (firstHeading(content, 6) ?? firstHeading(page.passages, 1))) ?? page.title
    );
  }

  const title = withoutSuffix(page.title, habits.titleSuffixes, declaredName);
  const mayNameSite = page.title === homeTitle || (title === page.title && habits.sharedTitles.includes(title));
  if (h1 && mayNameSite) return h1;
  if (h1 && isPartOf(title, h1)) return h1;
  // A prefix that the heading has too is part of the name, as in a series of "Weekly notes: …".
  const prefix = h1 === title ? undefined : habits.titlePrefixes.find((shared) => title.startsWith(shared));
  return prefix ? title.slice(prefix.length) : title;
}

/** On a list, each heading is a link to the post that it names. */
function leadsAway({ text, links = [] }: Block, url: string): boolean {
  const lastPart = (address: string) => pagePath(address).split("/").at(-2);
  return links.some(([href, linkText]) => linkText === text && lastPart(href) !== lastPart(url));
}

function withoutSuffix(title: string, suffixes: string[], siteName: string | undefined): string {
  const suffix = suffixes.find((shared) => title.endsWith(shared));
  if (suffix) return title.slice(0, -suffix.length);
  return splits(title).find(([, after]) => after === siteName)?.[0] ?? title;
}

/** Whether the heading is what the title has on one side of a separator: "Setup" in "Setup | Guides". */
function isPartOf(title: string, heading: string): boolean {
  return splits(title).some(([before, after, separator]) => {
    // A colon or a bracket as often joins the two halves of one name.
    return !/^: | \(/.test(separator) && (readsTheSame(before, heading) || readsTheSame(after, heading));
  });
}

const MOST_PARTS = 8;

function splits(title: string): [before: string, after: string, separator: string][] {
  return [...title.matchAll(TITLE_SEPARATOR)]
    .slice(0, MOST_PARTS)
    .map(({ index, 0: separator }) => [title.slice(0, index), title.slice(index + separator.length), separator]);
}
