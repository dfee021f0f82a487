import { groupBy } from "../../shared/lists.ts";
import { linkResolver, splitAddress } from "./addresses.ts";
import type { PageFinder } from "./link-table.ts";
import { overlapOf } from "./overlap.ts";
import { type SitePage, sizeOf } from "./site-page.ts";
import type { Kinship } from "./standing.ts";
import type { Verdicts } from "./verdicts.ts";
import { trimBanners } from "./version-banners.ts";
import { findVersions, type Version } from "./versions.ts";

const COPY_WORTH = 0.6;
const NEAR_IDENTICAL = 0.8;
/** Two short pages may say the same and still be two pages, as two cities' "Opening hours" are. */
const SHORTEST_MIRROR = 200;

/** Folds each copy into its original. Both stay in the index, and a search shows one of them. */
export function foldCopies(pages: SitePage[], pageAt: PageFinder, verdicts: Verdicts): Map<SitePage, Kinship> {
  const originals = new Map<SitePage, { original: SitePage; reason: string }>();
  const rootOf = (page: SitePage): SitePage => {
    let root = page;
    while (originals.has(root)) root = originals.get(root)!.original;
    return root;
  };
  const join = (copy: SitePage, original: SitePage, reason: string) => {
    if (!originals.has(copy) && rootOf(original) !== copy) originals.set(copy, { original, reason });
  };

  const present = new Set(pages);
  for (const page of pages) {
    const named = canonicalOf(page, pageAt);
    if (named && present.has(named) && couldBeCopy(page, named, verdicts))
      join(page, named, "names another as canonical");
  }
  const families = findVersions(pages, verdicts);
  for (const family of families) {
    const newest = new Map<string, SitePage>();
    for (const [path, page] of family.flatMap((version) => [...version.pages])) {
      if (newest.has(path)) join(page, newest.get(path)!, "other version");
      else newest.set(path, page);
    }
    trimBanners(family, verdicts);
  }
  const unclaimed = pages.filter((page) => !originals.has(page));
  for (const [copy, original] of mirrors(unclaimed, verdicts)) join(copy, original, "same text");

  const folded = [...originals].filter(([copy, { reason }]) => verdicts.fold(copy, rootOf(copy), COPY_WORTH, reason));
  for (const page of families.flatMap((family) => family.slice(1)).flatMap((version) => [...version.pages.values()])) {
    verdicts.lower(page, { role: "copy", worth: COPY_WORTH }, "not in the current version");
  }
  return kinshipsOf(
    groupBy(
      folded.map(([copy]) => copy),
      rootOf,
    ),
    families,
  );
}

function kinshipsOf(copiesOf: Map<SitePage, SitePage[]>, families: Version[][]): Map<SitePage, Kinship> {
  const versions = new Map<SitePage, { age: number; root: string }>();
  for (const [age, { root, pages }] of families.flatMap((family) => [...family.entries()])) {
    for (const page of pages.values()) versions.set(page, { age, root: splitAddress(root)[1] });
  }
  const ageOf = (page: SitePage) => versions.get(page)?.age ?? 0;
  const kinships = new Map<SitePage, Kinship>();
  for (const [original, copies] of copiesOf) {
    for (const [place, page] of [original, ...copies.sort((a, b) => ageOf(a) - ageOf(b))].entries()) {
      kinships.set(page, { original: original.document.url, place, versionRoot: versions.get(page)?.root });
    }
  }
  return kinships;
}

function canonicalOf(page: SitePage, pageAt: PageFinder): SitePage | undefined {
  const written = page.document.clues?.canonical;
  const address = written && linkResolver(page.document)(written.split("#")[0]!);
  return address ? pageAt(address) : undefined;
}

/** A template may name the home page, or a series' first part, as every page's canonical. */
function couldBeCopy(page: SitePage, named: SitePage, verdicts: Verdicts): boolean {
  if (page === named) return false;
  const lastPart = ({ document }: SitePage) => document.url.split("/").findLast(Boolean);
  const isNamesake = page.titlePrint === named.titlePrint;
  const [lesser, greater] = overlapOf(page, named, verdicts);
  return isNamesake
    ? greater > 0 || lastPart(page) === lastPart(named)
    : lesser >= 0.5 || lastPart(page) === lastPart(named);
}

/** Pairs of a copy and its original, among pages with one title. The one with the shorter URL is the original. */
function* mirrors(pages: SitePage[], verdicts: Verdicts): Iterable<[SitePage, SitePage]> {
  for (const namesakes of groupBy(pages, ({ titlePrint }) => titlePrint).values()) {
    if (namesakes.length < 2) continue;
    // Each page is compared only with those that have one of its longest lines.
    const holders = new Map<number, SitePage>();
    for (const page of namesakes.toSorted(byPlainness)) {
      const lines = verdicts.ownLines(page);
      if (sizeOf(page, lines) < SHORTEST_MIRROR) continue;
      const longest = lines
        .sort((a, b) => page.sizes[b]! - page.sizes[a]!)
        .slice(0, 4)
        .map((line) => page.prints[line]!);
      const candidates = new Set(longest.flatMap((print) => holders.get(print) ?? []));
      const original = [...candidates].find((other) => overlapOf(page, other, verdicts)[0] >= NEAR_IDENTICAL);
      if (original) yield [page, original];
      else for (const print of longest) holders.set(print, page);
    }
  }
}

/** A book's front page often repeats its first chapter, and then the chapter is what other pages link to. */
function byPlainness(a: SitePage, b: SitePage): number {
  const length = ({ document: { url } }: SitePage) =>
    url === "/" ? Infinity : url.length + (/print|mirror|amp\b|old|copy/i.test(url) ? 100 : 0);
  return length(a) - length(b);
}
