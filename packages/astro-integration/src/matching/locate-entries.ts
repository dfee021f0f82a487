import { primaryLanguage, type Reporter } from "@sitesift/core/integration";
import { groupBy } from "../group-by.ts";
import type { AstroSettings } from "../options.ts";
import { writtenAddress } from "../pages/addresses.ts";
import type { Page, PageReader } from "../pages/list-pages.ts";
import { configuredLanguage, localesOf } from "../pages/locales.ts";
import { isDynamicPage, type Project } from "../project.ts";
import { entryKey, type SnapshotEntry } from "../snapshot/snapshot.ts";
import { whyLeftOut, writtenUrl } from "./author-choices.ts";
import { bestOf } from "./best.ts";
import type { Match } from "./evidence.ts";
import { matchEntries } from "./match-entries.ts";
import { pageTraits } from "./page-traits.ts";

export interface Site extends Project {
  entries: SnapshotEntry[];
  /** By path. */
  pages: Map<string, Page>;
  reader: PageReader;
}

/** An entry to index, and where. */
export interface Location {
  entry: SnapshotEntry;
  url: string;
  /** Without the base. An address on another site has none. */
  path: string | undefined;
  /** The prerendered page that is all about this entry, if there is one. */
  page?: Page | undefined;
  lang: string | undefined;
}

export interface Located {
  locations: Location[];
  /** The entries that are meant to be found, with or without a page. */
  wanted: SnapshotEntry[];
  /** Pages that belong to an entry, be it indexed or left out. */
  taken: Set<Page>;
}

export async function locateEntries(site: Site, settings: AstroSettings, reporter: Reporter): Promise<Located> {
  const { config, reader } = site;
  const locales = localesOf(config);
  const matches = await matchEntries(site.pages.values(), site.entries, { locales, reader });
  const matchesOf = groupBy(matches, ({ entry }) => entry);
  const wanted = site.entries.filter((entry) => {
    const reason = whyLeftOut(entry, settings);
    if (reason) reporter.skip({ where: entryKey(entry), reason });
    return !reason;
  });

  const places = wanted.flatMap((entry): Place[] => {
    const written = writtenUrl(entry, settings);
    if (written !== undefined) return writtenPlace(entry, written, site);
    return (matchesOf.get(entry) ?? []).map((match) => {
      return { ...match, url: match.page.url, path: match.page.path, isWholePage: true };
    });
  });
  const live = places.filter(({ page }) => !page || reader.exists(page));
  const onPages = live.flatMap(({ page, entry }) => (page ? { page, entry } : []));
  const traits = await pageTraits(onPages, { reader, localePaths: locales.paths });

  const languageOf = ({ page, path, entry }: Place) =>
    (page && traits.get(page)?.lang) || configuredLanguage(path, entry, config);
  const locations = [...groupBy(live, ({ entry }) => entry).values()].flatMap((own) => {
    const rendering = bestOf(own, ({ page }) => [!page || traits.get(page)!.renders]);
    // One page for each language: a print view or an old address would only repeat the result.
    return [...groupBy(rendering, (place) => primaryLanguage(languageOf(place) ?? "")).values()].map((alike) => {
      const best = bestOf(alike, ({ certainty = 0, fit = 0, url }) => [certainty, fit, -url.length])[0]!;
      const { entry, url, path, page, isWholePage } = best;
      return { entry, url, path, page: isWholePage ? page : undefined, lang: languageOf(best) };
    });
  });
  const taken = new Set([...matches, ...locations].flatMap(({ page }) => page ?? []));
  return { locations, wanted, taken };
}

interface Place extends Omit<Location, "lang">, Partial<Pick<Match, "certainty" | "fit">> {
  isWholePage: boolean;
}

function writtenPlace(entry: SnapshotEntry, written: string, { config, pages, routes }: Site): Place[] {
  if (!written) return [];
  const { url, path, suffix } = writtenAddress(written, config);
  if (path === undefined) return [{ entry, url, path, isWholePage: false }];
  const page = pages.get(path) ?? pages.get(path.replace(/(\/?index)?\.html$/, ""));
  if (page) return [{ entry, url: page.url + suffix, path, page, isWholePage: !suffix }];

  // Where only prerendered routes could make the path, and none did, the site has chosen to leave the entry out.
  const makers = routes.filter(({ patternRegex }) => patternRegex.test(`/${path}`) || patternRegex.test(`/${path}/`));
  const isDownload = /\.(?!html$)[a-z]{3,4}$/.test(path);
  return makers.length > 0 && makers.every(isDynamicPage) && !isDownload
    ? []
    : [{ entry, url, path, isWholePage: false }];
}
