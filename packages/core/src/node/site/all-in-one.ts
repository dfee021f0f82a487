import { addTo } from "../../shared/lists.ts";
import { shareIn } from "./overlap.ts";
import { type SitePage, sizeOf } from "./site-page.ts";
import { HEADING } from "./sketch.ts";
import type { Verdicts } from "./verdicts.ts";

const NEARLY_WHOLE = 0.8;
const MOSTLY = 0.6;
const WORTH = 0.3;
/** A title that more pages have, such as "Overview", is no lead to any of them. */
const MOST_NAMESAKES = 20;

/** Takes from a print page the chapters that have pages of their own. What only it says can still be found. */
export function trimAllInOnePages(pages: SitePage[], verdicts: Verdicts): void {
  const byName = new Map<number, SitePage[]>();
  for (const page of pages) {
    addTo(byName, page.titlePrint, page);
    if (page.sizes[0] && page.prints[0] !== page.titlePrint) addTo(byName, page.prints[0]!, page);
  }
  for (const page of pages) {
    const chapters = chaptersIn(page, byName, verdicts);
    if (new Set(chapters.map(({ titlePrint }) => titlePrint)).size < 2) continue;
    const theirs = new Set<number>();
    for (const chapter of chapters) {
      theirs.add(chapter.titlePrint);
      for (const line of verdicts.ownLines(chapter)) theirs.add(chapter.prints[line]!);
    }
    if (shareIn(page, theirs, verdicts) < MOSTLY) continue;
    verdicts.trim(
      page,
      verdicts.ownLines(page).filter((line) => theirs.has(page.prints[line]!)),
      "other pages in full",
    );
    verdicts.lower(page, { role: "list", worth: WORTH, worthByName: WORTH }, "all-in-one page");
  }
}

/** The shorter pages that this one has nearly whole, under their titles. */
function chaptersIn(page: SitePage, byName: Map<number, SitePage[]>, verdicts: Verdicts): SitePage[] {
  const named = new Set<SitePage>();
  // Where the first chapter's title is the page's too, it is no heading any more.
  for (const name of [page.titlePrint, ...page.prints.filter((_, line) => page.kinds[line]! & HEADING)]) {
    const namesakes = byName.get(name) ?? [];
    if (namesakes.length <= MOST_NAMESAKES) for (const other of namesakes) if (other !== page) named.add(other);
  }
  if (named.size < 2) return [];
  const size = sizeOf(page);
  const shorter = [...named].filter((other) => sizeOf(other) < size * NEARLY_WHOLE);
  const prints = new Set(shorter.length < 2 ? [] : page.prints);
  return shorter.filter((other) => shareIn(other, prints, verdicts) >= NEARLY_WHOLE);
}
