import type { SiteLink, SitePage } from "./site-page.ts";
import type { IncomingLink, Standing } from "./standing.ts";

export type Incoming = Pick<Standing, "linkingPages" | "links">;

/** What each page is called by the others. `counts` tells the lines of a page whose links are content. */
export function incomingLinks(
  pages: SitePage[],
  links: (SiteLink | undefined)[],
  counts: (page: SitePage, line: number) => boolean,
): Map<SitePage, Incoming> {
  const incoming = new Map<SitePage, Incoming>();
  const pagesWithLink = new Uint32Array(links.length);
  for (const page of pages) {
    const own = new Set(page.links.filter((_, at) => counts(page, page.linkLines[at]!)));
    const targets = new Set<SitePage>();
    for (const number of own) {
      const target = links[number]?.target;
      if (!target || target === page || target.lang !== page.lang) continue;
      pagesWithLink[number]!++;
      targets.add(target);
    }
    for (const target of targets) {
      if (!incoming.has(target)) incoming.set(target, { linkingPages: 0, links: [] });
      incoming.get(target)!.linkingPages++;
    }
  }
  pagesWithLink.forEach((count, number) => {
    if (count === 0) return;
    const { target, anchor, text } = links[number]!;
    if (text) incoming.get(target)!.links.push({ text, anchor: anchor || undefined, pages: count });
  });
  for (const each of incoming.values()) each.links = merged(each.links);
  return incoming;
}

/** Sorts links, and adds up those that differed only in how they wrote the page's address. */
function merged(links: IncomingLink[]): IncomingLink[] {
  const compare = (a = "", b = "") => (a < b ? -1 : Number(a > b));
  const distinct: IncomingLink[] = [];
  for (const link of links.sort((a, b) => compare(a.text, b.text) || compare(a.anchor, b.anchor))) {
    const last = distinct.at(-1);
    if (last?.text === link.text && last.anchor === link.anchor) last.pages += link.pages;
    else distinct.push(link);
  }
  return distinct;
}
