import { groupBy } from "../../shared/lists.ts";
import type { SiteLink, SitePage } from "./site-page.ts";
import { HEADING, linesOf } from "./sketch.ts";
import type { Verdicts } from "./verdicts.ts";

/** How far from a page's end, or its start, a template puts them. */
const [LAST_LINES, FIRST_LINES] = [6, 3];
/** What may stand beside a title: "Vorheriger Beitrag:". */
const LONGEST_LABEL = 30;

/**
 * Drops links to the previous and the next page, in any language. They lie at a page's edge, hold the title of a page
 * that links back likewise, and have the label that other pages' have.
 */
export function trimNeighbourLinks(pages: SitePage[], links: (SiteLink | undefined)[], verdicts: Verdicts): void {
  const edges = new Map(pages.map((page) => [page, edgeLinks(page, links)]));
  const candidates = pages.flatMap((page) => {
    const mutual = edges.get(page)!.filter(({ target }) => edges.get(target)?.some((back) => back.target === page));
    return [...groupBy(mutual, ({ line }) => line)].flatMap(([line, onLine]) => {
      const text = linesOf(page.document)[line]!;
      const label = onLine.reduce((rest, { target }) => rest.replace(target.document.title, ""), text);
      return label.length <= LONGEST_LABEL * onLine.length ? [{ page, line, label: label.replace(/\s/g, "") }] : [];
    });
  });
  // A label that is in a sentence of its own ends with a full stop: "See also Pumps."
  const templated = [...groupBy(candidates, ({ label }) => label)].filter(
    ([label, alike]) => alike.length > 1 && !/[.。]$/.test(label),
  );
  for (const [page, found] of groupBy(
    templated.flatMap(([, alike]) => alike),
    ({ page }) => page,
  )) {
    verdicts.trim(
      page,
      found.map(({ line }) => line),
      "previous and next links",
    );
  }
}

function edgeLinks(page: SitePage, links: (SiteLink | undefined)[]): { line: number; target: SitePage }[] {
  const found: { line: number; target: SitePage }[] = [];
  page.linkLines.forEach((line, at) => {
    const link = links[page.links[at]!];
    const isAtEdge = line < FIRST_LINES || line >= page.sizes.length - LAST_LINES;
    if (!link || !isAtEdge || link.anchor || link.target === page || page.kinds[line]! & HEADING) return;
    if (found.length < LAST_LINES * 2 && link.text.includes(link.target.document.title))
      found.push({ line, target: link.target });
  });
  return found;
}
