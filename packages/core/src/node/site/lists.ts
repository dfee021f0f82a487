import { groupBy } from "../../shared/lists.ts";
import { type Recurrence, recurrenceIn } from "./boilerplate.ts";
import { type Entry, EntryFinder, quoteAlike } from "./list-entries.ts";
import { INDEX_URL, LIST_URL, NUMBERED_URL, PAGER_URL, TERM_URL } from "./list-urls.ts";
import { type SiteLink, type SitePage, sizeOf } from "./site-page.ts";
import { HEADING, LEADS_WITH_LINK, LINKED, linesOf } from "./sketch.ts";
import type { Verdicts } from "./verdicts.ts";

const LIST_WORTH = 0.3;
/** For a page that is laid out as a list, but in words of its own. */
const DOUBTFUL_WORTH = 0.6;
/** One or two links by title are a recommendation. More in a row are a menu. */
const SHORTEST_MENU = 3;
/** A page that others present as a post is one, if it has this much to say beside its own entries. */
const SHORTEST_POST = 100;
/** Fewer posts than this may share a line by chance. */
const FEWEST_POSTS = 3;
const WORD = /\p{L}/u;

/** The pages that are mostly entries for others, with those entries. */
export type Lists = Map<SitePage, Entry[]>;

/** Drops what pages repeat of those that they link to. */
export function trimEntries(pages: SitePage[], links: (SiteLink | undefined)[], verdicts: Verdicts): Lists {
  const found = withoutMutualTeasers(findEntries(pages, links));
  const posts = postsIn(found);
  // "Recent posts" beside every page makes none of them a list.
  const sidebar = recurrenceIn([...posts]);

  const lists: Lists = new Map();
  for (const [page, entries] of found) {
    if (entries.length === 0) continue;
    const isList = isMostlyEntries(page, entries, sidebar, posts.has(page));
    if (isList) lists.set(page, entries);
    const echoing = isList ? entries : entries.filter((entry, at) => isShown(page, entry) || isInMenu(entries, at));
    const lines = [...echoing.flatMap(({ echoes }) => echoes), ...(isList ? strayEchoes(page, entries) : [])];
    verdicts.trim(page, lines, "other pages' titles and teasers");
  }
  return lists;
}

/** Lowers the lists that gather posts. A chapter's front page is a list too, but it is the page for its subject. */
export function lowerLists(pages: SitePage[], lists: Lists, verdicts: Verdicts): void {
  const gathering = pages.filter((page) => {
    const entries = lists.get(page);
    if (INDEX_URL.test(page.document.url)) return isMostlyLinks(page, verdicts);
    return LIST_URL.test(page.document.url)
      ? entries || isMostlyLinks(page, verdicts)
      : entries && gathersPosts(page, entries);
  });
  const laterPages = new Set(emptyLaterPages(gathering, verdicts));
  for (const page of gathering) {
    if (laterPages.has(page) && verdicts.leaveOut(page, "further page of a list")) continue;
    const entries = lists.get(page) ?? [];
    const { url } = page.document;
    const isCertain = LIST_URL.test(url) || INDEX_URL.test(url) || entries.some(({ echoes }) => echoes.length > 0);
    const worth = isCertain ? LIST_WORTH : DOUBTFUL_WORTH;
    verdicts.lower(page, { role: "list", worth, worthByName: isNamedForSubject(page, entries) ? worth : 1 }, "list");
  }
}

/** A footer under a link is on the linked page too, and passes for its teaser until all the posts are seen to have it. */
function findEntries(pages: SitePage[], links: (SiteLink | undefined)[]): Lists {
  const finder = new EntryFinder(links);
  const found: Lists = new Map(pages.map((page) => [page, finder.entriesOf(page, new Set())]));
  const template = templateIn(found);
  for (const [page, entries] of found) {
    const isMisread = ({ hasTeaser, echoes }: Entry) =>
      hasTeaser && echoes.some((line) => template.has(page.prints[line]!));
    if (entries.some(isMisread)) found.set(page, finder.entriesOf(page, template));
  }
  return found;
}

/** The lines that most posts have, and that stand under links to different ones. A teaser goes with one post only. */
function templateIn(found: Lists): Set<number> {
  const recurring = recurrenceIn([...postsIn(found)], FEWEST_POSTS);
  const firstOwners = new Map<number, number>();
  const template = new Set<number>();
  for (const [{ prints }, entries] of found) {
    for (const { target, echoes } of entries) {
      for (const print of echoes.map((line) => prints[line]!).filter((print) => recurring.has(print))) {
        if (!firstOwners.has(print)) firstOwners.set(print, target.titlePrint);
        else if (firstOwners.get(print) !== target.titlePrint) template.add(print);
      }
    }
  }
  return template;
}

function postsIn(found: Lists): Set<SitePage> {
  const presented = [...found.values()].flat().filter(({ hasTeaser, hasDate }) => hasTeaser || hasDate);
  return new Set(presented.map(({ target }) => target));
}

/** Where two pages seem each to have the same words from the other, dropping both would lose them. The fuller list's are the echo. */
function withoutMutualTeasers(found: Lists): Lists {
  const teased = new Map(
    [...found].map(([page, entries]) => [
      page,
      new Map(entries.filter(({ hasTeaser }) => hasTeaser).map((entry) => [entry.target, entry])),
    ]),
  );
  const isEcho = (page: SitePage, entry: Entry) => {
    const theirs = teased.get(entry.target);
    const back = entry.hasTeaser && theirs?.get(page);
    return !back || !quoteAlike(entry, back) || teased.get(page)!.size > theirs!.size;
  };
  return new Map([...found].map(([page, entries]) => [page, entries.filter((entry) => isEcho(page, entry))]));
}

function isMostlyEntries(page: SitePage, entries: Entry[], sidebar: Recurrence, isPost: boolean): boolean {
  // A list may have a post both in the sidebar and among its own entries.
  const alike = [...groupBy(entries, ({ line }) => page.prints[line]!)];
  const isExpected = page.document.url === "/" || LIST_URL.test(page.document.url);
  const own = isExpected ? entries : alike.flatMap(([print, same]) => (sidebar.has(print) ? same.slice(1) : same));
  const listed = own.reduce((sum, { size }) => sum + size, 0);
  const whole = sizeOf(
    page,
    [...page.prints.keys()].filter((line) => !sidebar.has(page.prints[line]!)),
  );
  const echoed = sizeOf(
    page,
    own.flatMap(({ echoes }) => echoes),
  );
  if (own.length === 0 || (isPost && whole - echoed >= SHORTEST_POST && !LIST_URL.test(page.document.url)))
    return false;
  // A pager's last page may have one short entry under the same introduction as the others.
  const isBrief = LIST_URL.test(page.document.url) && whole - listed < SHORTEST_POST;
  return (isBrief || listed * 2 >= whole) && (own.length > 1 || isShown(page, own[0]!));
}

/** What a list has of its entries' pages apart from the entries, such as a cover's description above a title. */
function strayEchoes(page: SitePage, entries: Entry[]): number[] {
  const shown = entries.filter(({ target, hasTeaser }) => hasTeaser && target !== page);
  const unmatched = new Set(page.prints);
  for (const target of new Set(shown.map((entry) => entry.target))) {
    unmatched.delete(target.titlePrint);
    for (const print of target.prints) unmatched.delete(print);
  }
  const first = Math.max(1, (shown[0]?.line ?? 0) - 2);
  return [...page.prints.keys()].filter(
    (line) => line >= first && page.sizes[line] && !unmatched.has(page.prints[line]!),
  );
}

/** Whether an entry presents its page, and does not merely link to it. */
function isShown({ kinds }: SitePage, { line, hasTeaser, hasDate }: Entry): boolean {
  return hasTeaser || hasDate || (kinds[line]! & HEADING) !== 0;
}

/** Posts have dates. Failing those, teasers for pages in other folders tell a list from a chapter's front. */
function gathersPosts({ document: { url } }: SitePage, entries: Entry[]): boolean {
  const folder = url.slice(0, url.lastIndexOf("/") + 1);
  const isElsewhere = ({ document }: SitePage) => url === "/" || !document.url.startsWith(folder);
  const posts = entries.filter(
    ({ target, hasDate, hasTeaser }) => hasDate || target.document.date || (hasTeaser && isElsewhere(target)),
  );
  return posts.length * 2 >= entries.length;
}

/** A search for "otters" asks for a post about them, and not for the tag's page. One for "archive" does ask for that. */
function isNamedForSubject({ document: { url, title } }: SitePage, entries: Entry[]): boolean {
  const isInTitle = ({ target }: Entry) => target.document.title.toLowerCase().includes(title.toLowerCase());
  return TERM_URL.test(url) || PAGER_URL.test(url) || entries.some(isInTitle);
}

function isInMenu(entries: Entry[], at: number): boolean {
  const startsMenu = (first: number) =>
    first >= 0 && entries[first + SHORTEST_MENU - 1]?.line === entries[first]!.line + SHORTEST_MENU - 1;
  return Array.from({ length: SHORTEST_MENU }, (_, back) => at - back).some(startsMenu);
}

/** Beside its links, a list has only its own text: the template's is dropped by now. */
function isMostlyLinks(page: SitePage, verdicts: Verdicts): boolean {
  const isLink = (line: number) => page.kinds[line]! & (LINKED | LEADS_WITH_LINK);
  const linked = [...page.kinds.keys()].filter(isLink);
  const rest = verdicts.ownLines(page).filter((line) => !isLink(line) && !(page.kinds[line]! & HEADING));
  return sizeOf(page, linked) >= sizeOf(page, rest);
}

/** Pages of a pager that have nothing which its first page lacks, but for dates and numbers. */
function emptyLaterPages(lists: SitePage[], verdicts: Verdicts): SitePage[] {
  return [...groupBy(lists, ({ titlePrint }) => titlePrint).values()].flatMap((namesakes) => {
    const [first, ...others] = namesakes.toSorted((a, b) => a.document.url.length - b.document.url.length);
    const known = new Set(first!.prints);
    const addsNothing = (page: SitePage) => {
      const texts = linesOf(page.document);
      return verdicts.ownLines(page).every((line) => known.has(page.prints[line]!) || !WORD.test(texts[line]!));
    };
    return others.filter((page) => NUMBERED_URL.test(page.document.url) && addsNothing(page));
  });
}
