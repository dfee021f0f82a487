import { groupBy } from "../../shared/lists.ts";
import { addressesOf, linkResolver, splitAddress } from "./addresses.ts";
import type { SiteLink, SitePage } from "./site-page.ts";

/** Finds the page at an address. */
export type PageFinder = (address: string) => SitePage | undefined;

export interface ResolvedLinks {
  /** By number. One that leads out of the site is undefined. */
  links: (SiteLink | undefined)[];
  pageAt: PageFinder;
}

/** Holds each distinct link once, however many pages have it. */
export class LinkTable {
  readonly #numbers = new Map<string, number>();

  numbersOf(links: string[]): Uint32Array {
    const numbers = new Uint32Array(links.length);
    links.forEach((link, at) => {
      const number = this.#numbers.get(link) ?? this.#numbers.size;
      if (number === this.#numbers.size) this.#numbers.set(link, number);
      numbers[at] = number;
    });
    return numbers;
  }

  /** Finds where each link leads, which ends the table's use. `pages` are in order of URL. */
  resolve(pages: SitePage[]): ResolvedLinks {
    const described = [...this.#numbers.keys()];
    this.#numbers.clear();
    const addressIn = (link: string) => link.slice(0, link.indexOf("\t"));
    const pageAt = pageFinder(pages, described.filter((link) => link.startsWith("//")).map(addressIn));
    const links = described.map((link) => {
      const [address, anchor, text] = link.split("\t") as [string, string, string];
      const target = pageAt(address);
      return target && { target, anchor, text };
    });
    return { links, pageAt };
  }
}

function pageFinder(pages: SitePage[], absoluteLinks: string[]): PageFinder {
  const byAddress = new Map<string, SitePage>();
  for (const page of pages) {
    for (const address of addressesOf(page.document)) if (!byAddress.has(address)) byAddress.set(address, page);
  }
  const hosts = ownHosts(pages, absoluteLinks, byAddress);
  return (address) => {
    const [host, path] = splitAddress(address);
    return byAddress.get(address) ?? (hosts.has(host) ? byAddress.get(path) : undefined);
  };
}

/** Many themes link by absolute URL. A host is the site's if canonical URLs name it, or if its links fit the pages. */
function ownHosts(pages: SitePage[], absoluteLinks: string[], byAddress: Map<string, SitePage>): Set<string> {
  const canonicals = pages.flatMap(({ document }) => {
    const canonical = document.clues?.canonical;
    return (canonical && linkResolver(document)(canonical)) || [];
  });
  const fitting = (addresses: string[], fewest: number) => {
    const deep = [...new Set(addresses)].map(splitAddress).filter(([, path]) => path !== "/");
    return [...groupBy(deep, ([host]) => host)].flatMap(([host, links]) => {
      const found = links.filter(([, path]) => byAddress.has(path)).length;
      return found >= fewest && found * 2 >= links.length ? [host] : [];
    });
  };
  return new Set([...fitting(canonicals, 1), ...fitting(absoluteLinks, 2)]);
}
