import { groupBy } from "../../shared/lists.ts";
import { trimAllInOnePages } from "./all-in-one.ts";
import { trimBoilerplate } from "./boilerplate.ts";
import { foldCopies } from "./copies.ts";
import { incomingLinks } from "./incoming-links.ts";
import type { ResolvedLinks } from "./link-table.ts";
import { lowerLists, trimEntries } from "./lists.ts";
import { trimNeighbourLinks } from "./neighbour-links.ts";
import { lowerSecondaryPages } from "./secondary.ts";
import type { SitePage } from "./site-page.ts";
import type { Kinship, Standing, Standings } from "./standing.ts";
import type { Verdicts } from "./verdicts.ts";

const STUB = { role: "secondary", worth: 0.3, worthByName: 0.3 } as const;

/** Decides about every page, a language at a time. Each step sees only the text that those before it have left. */
export function judgeSite(all: SitePage[], { links, pageAt }: ResolvedLinks, verdicts: Verdicts): Standings {
  const isPresent = (page: SitePage) => !verdicts.isLeftOut(page);
  const stubs = all.filter(({ document }) => document.clues?.stub);
  // On a site of nothing else, they are the pages.
  for (const stub of stubs.length < all.length ? stubs : []) {
    if (!verdicts.leaveOut(stub, "untitled stub")) verdicts.lower(stub, STUB, "untitled stub");
  }

  const kinships = new Map<SitePage, Kinship>();
  for (const pages of groupBy(all.filter(isPresent), ({ lang }) => lang).values()) {
    const lists = trimEntries(pages, links, verdicts);
    trimNeighbourLinks(pages, links, verdicts);
    trimBoilerplate(pages, new Set(lists.keys()), verdicts);
    lowerLists(pages, lists, verdicts);
    trimAllInOnePages(pages.filter(isPresent), verdicts);
    lowerSecondaryPages(pages, verdicts);
    for (const [page, kinship] of foldCopies(pages.filter(isPresent), pageAt, verdicts)) kinships.set(page, kinship);
  }

  const pages = all.filter(isPresent);
  const isEcho = (page: SitePage) =>
    verdicts.loweringOf(page)?.role === "copy" || verdicts.loweringOf(page)?.role === "list";
  const incoming = incomingLinks(
    pages.filter((page) => !isEcho(page)),
    links,
    (page, line) => !verdicts.fatesOf(page)?.[line],
  );
  const standings = new Map<string, Standing>();
  for (const page of pages) {
    const [lowering, linked, kinship] = [verdicts.loweringOf(page), incoming.get(page), kinships.get(page)];
    if (!lowering && !linked && !kinship) continue;
    standings.set(page.document.url, {
      worth: 1,
      linkingPages: 0,
      links: [],
      ...lowering,
      ...linked,
      ...(kinship && { kinship }),
    });
  }
  return standings;
}
