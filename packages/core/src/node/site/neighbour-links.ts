import { groupBy } from "../../shared/lists.ts";
import type { SiteLink, SitePage } from "./site-page.ts";
import { HEADING, linesOf } from "./sketch.ts";
import type { Verdicts } from "./verdicts.ts";

/** How far from a page's end, or its start, a template puts them. */
const [LAST_LINES, FIRST_LINES] = [6, 3];
/** What may stand beside a title: "Vorheriger Beitrag:". */
const LONGEST_LABEL = 30;

/** A link to a page that links back, each at its edge and by the other's title. */
interface Neighbour {
  page: SitePage;
  target: SitePage;
  lines: number[];
  /** What stands with the title, such as "Next:" or an arrow. */
  label: string;
}

/**
 * Drops links to the previous and the next page, in any language. What tells them from two pages that recommend each
 * other is that their labels differ, as "Next" and "Previous" do, and that other pairs of pages have the same two.
 */
export function trimNeighbourLinks(pages: SitePage[], links: (SiteLink | undefined)[], verdicts: Verdicts): void {
  const edges = new Map(pages.map((page) => [page, edgeLinks(page, links)]));
  const neighbours = new Map(
    pages.map((page) => {
      const mutual = edges.get(page)!.filter(({ target }) => edges.get(target)?.some((back) => back.target === page));
      return [page, mutual.flatMap((link) => labelled(page, link, mutual, links) ?? [])];
    }),
  );
  const pairs = [...neighbours.values()].flat().flatMap((out) => {
    const back = neighbours.get(out.target)!.find(({ target }) => target === out.page);
    return back && back.label !== out.label ? [{ out, labels: `${out.label} ${back.label}` }] : [];
  });
  const templated = [...groupBy(pairs, ({ labels }) => labels).values()].filter((alike) => alike.length > 1).flat();
  for (const [page, found] of groupBy(templated, ({ out }) => out.page)) {
    verdicts.trim(
      page,
      found.flatMap(({ out }) => out.lines),
      "previous and next links",
    );
  }
}

type EdgeLink = { line: number; target: SitePage };

function edgeLinks(page: SitePage, links: (SiteLink | undefined)[]): EdgeLink[] {
  const found: EdgeLink[] = [];
  page.linkLines.forEach((line, at) => {
    if (line >= FIRST_LINES && line < page.sizes.length - LAST_LINES) return;
    const link = links[page.links[at]!];
    if (!link || link.anchor || link.target === page || page.kinds[line]! & HEADING) return;
    if (found.length < LAST_LINES * 2 && link.text.includes(link.target.document.title))
      found.push({ line, target: link.target });
  });
  return found;
}

function labelled(
  page: SitePage,
  { line, target }: EdgeLink,
  all: EdgeLink[],
  links: (SiteLink | undefined)[],
): Neighbour | undefined {
  const texts = linesOf(page.document);
  // In a card, the label is a line of its own within the link.
  const inCard = page.linkLines.some((other, at) => other === line - 1 && links[page.links[at]!]?.target === target);
  const lines = inCard ? [line - 1, line] : [line];
  const text = lines.map((each) => texts[each]).join("");
  const onLine = all.filter((other) => other.line === line);
  const rest = onLine.reduce((left, other) => left.replace(other.target.document.title, ""), text);
  // A label in a sentence of its own ends with a full stop: "See also Pumps."
  if (rest.length > LONGEST_LABEL * onLine.length || /[.。,]/.test(rest)) return undefined;
  const place = onLine.length > 1 ? onLine.findIndex((other) => other.target === target) : "";
  return { page, target, lines, label: rest.replace(/\s/g, "") + place };
}
