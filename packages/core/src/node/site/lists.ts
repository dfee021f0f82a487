import { groupBy } from "../../shared/lists.ts";
import { type Entry, EntryFinder } from "./list-entries.ts";
import { type SiteLink, type SitePage, sizeOf } from "./site-page.ts";
import { HEADING, LINKED } from "./sketch.ts";
import type { Verdicts } from "./verdicts.ts";

const LIST_WORTH = 0.3;
/** For a page that is laid out as a list, but in words of its own. */
const DOUBTFUL_WORTH = 0.6;
/** One or two links by title are a recommendation. More in a row are a menu. */
const SHORTEST_MENU = 3;
const LIST_URL = /\/(?:tags?|categor(?:y|ies)|archives?|authors?|series|topics|page\/?\d+)(?:\/|\.html?$|$)/i;
const PAGER_URL = /\/(?:page\/?)?\d{1,3}(?:\/|\.html?)?$/;

/** The pages that are mostly entries for others, with those entries. */
export type Lists = Map<SitePage, Entry[]>;

/** Drops what pages repeat of those that they link to. */
export function trimEntries(pages: SitePage[], links: (SiteLink | undefined)[], verdicts: Verdicts): Lists {
  const finder = new EntryFinder(links);
  const lists: Lists = new Map();
  for (const page of pages) {
    const entries = finder.entriesOf(page);
    if (entries.length === 0) continue;
    const listed = entries.reduce((sum, { size }) => sum + size, 0);
    const isList = listed * 2 >= sizeOf(page) && (entries.length > 1 || isShown(page, entries[0]!));
    if (isList) lists.set(page, entries);
    const echoing = isList ? entries : entries.filter((entry, at) => isShown(page, entry) || isInMenu(entries, at));
    verdicts.trim(
      page,
      echoing.flatMap(({ echoes }) => echoes),
      "other pages' titles and teasers",
    );
  }
  return lists;
}

/** Lowers the lists that gather posts. A chapter's front page is a list too, but it is the page for its subject. */
export function lowerLists(pages: SitePage[], lists: Lists, verdicts: Verdicts): void {
  const gathering = pages.filter((page) => {
    const entries = lists.get(page);
    return LIST_URL.test(page.document.url) ? entries || isMostlyLinks(page) : entries && gathersPosts(page, entries);
  });
  const laterPages = new Set(emptyLaterPages(gathering, verdicts));
  for (const page of gathering) {
    if (laterPages.has(page) && verdicts.leaveOut(page, "further page of a list")) continue;
    const isCertain = LIST_URL.test(page.document.url) || lists.get(page)!.some(({ echoes }) => echoes.length > 0);
    verdicts.lower(page, "list", isCertain ? LIST_WORTH : DOUBTFUL_WORTH, "list");
  }
}

/** Whether an entry presents its page, and does not merely link to it. */
function isShown({ kinds }: SitePage, { line, hasTeaser, hasDate }: Entry): boolean {
  return hasTeaser || hasDate || (kinds[line]! & HEADING) !== 0;
}

/** Posts have dates. Failing those, teasers for pages outside the list's own folder tell it from a chapter's front. */
function gathersPosts({ document: { url } }: SitePage, entries: Entry[]): boolean {
  const folder = url.slice(0, url.lastIndexOf("/") + 1);
  const isElsewhere = ({ document }: SitePage) => folder === "/" || !document.url.startsWith(folder);
  const posts = entries.filter(
    ({ target, hasDate, hasTeaser }) => hasDate || target.document.date || (hasTeaser && isElsewhere(target)),
  );
  return posts.length * 2 >= entries.length;
}

function isInMenu(entries: Entry[], at: number): boolean {
  const startsMenu = (first: number) =>
    first >= 0 && entries[first + SHORTEST_MENU - 1]?.line === entries[first]!.line + SHORTEST_MENU - 1;
  return Array.from({ length: SHORTEST_MENU }, (_, back) => at - back).some(startsMenu);
}

function isMostlyLinks(page: SitePage): boolean {
  const linked = [...page.kinds.keys()].filter((line) => page.kinds[line]! & LINKED);
  return linked.length > 0 && sizeOf(page, linked) * 2 >= sizeOf(page);
}

/** Pages of a pager that have no word which its first page lacks. */
function emptyLaterPages(lists: SitePage[], verdicts: Verdicts): SitePage[] {
  return [...groupBy(lists, ({ titlePrint }) => titlePrint).values()].flatMap((namesakes) => {
    const [first, ...others] = namesakes.toSorted((a, b) => a.document.url.length - b.document.url.length);
    const known = new Set(first!.prints);
    const addsNothing = (page: SitePage) =>
      verdicts.ownLines(page).every((line) => known.has(page.prints[line]!) || page.kinds[line]! & LINKED);
    return others.filter((page) => PAGER_URL.test(page.document.url) && addsNothing(page));
  });
}
