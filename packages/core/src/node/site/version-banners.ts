import { recurrenceIn } from "./boilerplate.ts";
import type { SitePage } from "./site-page.ts";
import { HEADING, linesOf } from "./sketch.ts";
import type { Verdicts } from "./verdicts.ts";
import type { Version } from "./versions.ts";

/** How far down a page its version's banner may stand. */
const BANNER_LINES = 5;
const NEARLY_ALL = 0.8;

/** Drops "You are reading an old version": what a version's pages all start with, and the current ones lack. */
export function trimBanners([current, ...others]: Version[], verdicts: Verdicts): void {
  const sharedOpenings = openingsAlike(others);
  for (const { pages } of others) {
    const recurring = recurrenceIn([...pages.values()], 2);
    for (const [path, page] of pages) {
      const isBanner = (line: number) =>
        !(page.kinds[line]! & HEADING) &&
        (recurring.get(page.prints[line]!)! >= NEARLY_ALL || (line === 1 && sharedOpenings.has(page))) &&
        !current!.pages.get(path)?.prints.includes(page.prints[line]!);
      verdicts.trim(page, [...page.prints.subarray(0, BANNER_LINES + 1).keys()].filter(isBanner), "version banner");
    }
  }
}

/** Versions of one page each are evidence only together: these pages start alike, but for their versions' names. */
function openingsAlike(versions: Version[]): Set<SitePage> {
  const openings = versions.flatMap(({ name, pages }) => {
    const [page] = pages.values();
    const text = pages.size === 1 ? linesOf(page!.document)[1] : undefined;
    return name && text?.includes(name) ? [{ page: page!, text: text.replace(name, "") }] : [];
  });
  const isShared = (opening: (typeof openings)[number]) =>
    openings.some((other) => other !== opening && other.text === opening.text);
  return new Set(openings.filter(isShared).map(({ page }) => page));
}
