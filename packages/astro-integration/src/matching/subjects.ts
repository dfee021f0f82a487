// Which entry is a page about? Astro was watched as it rendered, so we know which entries a page had to do with. A page
// may have several: its post, the post's author, the next post. And having an entry is not yet showing it.
import type { Page } from "../pages/page.ts";
import { hasBody, type SnapshotEntry } from "../snapshot/snapshot.ts";
import { bestOf } from "./best.ts";
import { EntryNames } from "./entry-names.ts";
import { lettersOf, shareShown, stringsIn } from "./wording.ts";

/** A page, and how it relates to an entry. */
export interface Subject {
  page: Page;
  entry: SnapshotEntry;
  /** The entry's body is on the page. */
  isShown: boolean;
  /** The entry is in the page's props. */
  isGiven: boolean;
  /** The page's title or main heading is the entry's title. */
  isTitled: boolean;
  /** The page's path ends in the entry's id, slug or title. */
  isNamed: boolean;
}

interface Site {
  pages: Page[];
  entries: SnapshotEntry[];
  titleOf(entry: SnapshotEntry): string | undefined;
  /** Whether no other page in this one's language shows the entry's body. */
  showsAlone(page: Page, key: string): boolean;
}

/** The pages that are about one entry, each with that entry. */
export function findSubjects(site: Site): Subject[] {
  const { pages, entries, titleOf } = site;
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const names = new EntryNames(entries, titleOf);

  return pages.flatMap((page) => {
    const named = names.atPath(page.path);
    const relate = (entry: SnapshotEntry): Subject => ({
      page,
      entry,
      isShown: page.shown.includes(entry.key),
      isGiven: page.given.includes(entry.key),
      isTitled: hasTitle(page, titleOf(entry)),
      isNamed: named.includes(entry),
    });
    const observedKeys = new Set([...page.shown, ...page.given, ...page.fetched]);
    const observed = [...observedKeys].flatMap((key) => byKey.get(key) ?? []).map(relate);
    // What a route picks from `getCollection` by itself, and never renders, is not observed. Its text must prove it.
    const guessed = () =>
      [...named, ...page.mainHeadings.flatMap((heading) => names.titled(heading))]
        .map(relate)
        .filter(({ entry, isTitled }) => (isTitled || hasBody(entry)) && showsText(page, entry, titleOf(entry)));
    return strongest(observed.filter((subject) => couldBeSubject(subject, site))) ?? strongest(guessed()) ?? [];
  });
}

function couldBeSubject({ page, entry, isShown, isGiven, isTitled, isNamed }: Subject, site: Site): boolean {
  if (isTitled) return true;
  if (!isShown)
    return (
      (isNamed || (isGiven && page.given.length === 1 && !hasBody(entry))) &&
      showsText(page, entry, site.titleOf(entry))
    );
  const isAllItShows = page.texts.every(({ within }) => within.length === 0 || within[0] === entry.key);
  if (isNamed || (isGiven && isAllItShows)) return true;
  return (isGiven || isAllItShows) && site.showsAlone(page, entry.key);
}

function strongest(subjects: Subject[]): Subject | undefined {
  return bestOf(subjects, ({ isShown, isGiven, isTitled, isNamed }) => [
    Number(isTitled) + Number(isNamed),
    isShown,
    isGiven,
  ]);
}

/** "Tides" is the title of "Tides | Harbour log" too. */
function hasTitle({ title: pageTitle, mainHeadings }: Page, title: string | undefined): boolean {
  if (!title) return false;
  const parts = pageTitle.split(/ [-|–—·•»/] |｜/);
  const titles = [...mainHeadings, pageTitle, parts.slice(0, -1).join(" "), parts[0]!];
  return titles.map(lettersOf).includes(lettersOf(title));
}

/** Whether a page has most of an entry's body, or else of some text in its data. */
function showsText(page: Page, entry: SnapshotEntry, title: string | undefined): boolean {
  const isProse = (text: string) => text !== title && text !== entry.id && !/^\S*[/:]\S*$/.test(text);
  const texts = hasBody(entry) ? [entry.body ?? entry.html!] : stringsIn(entry.data).filter(isProse);
  const pageText = page.texts.map(({ text }) => text).join(" ");
  return texts.some((text) => text.trim() !== "" && shareShown(text, pageText) > 0.5);
}
