import type { Document } from "../documents/document.ts";
import type { EngineContext } from "../engines/engine-writer.ts";
import type { Decision } from "../site/decision.ts";
import type { Standings } from "../site/standing.ts";
import { WholeSite } from "../site/whole-site.ts";
import { wishesOf } from "../steering/wishes.ts";
import { IndexLanguages, ranked } from "./index-languages.ts";
import { type Pages, readDocuments } from "./read-documents.ts";
import { Shelf } from "./shelf.ts";
import type { Spool } from "./spool.ts";

interface SiteReading extends EngineContext {
  spool: Spool;
  /** A page as it will probably be delivered, so that work on it can start while others are still being read. */
  foresee(document: Document, lang: string): Promise<void> | undefined;
  deliver(document: Document, lang: string): Promise<void>;
  onPage(count: number, document: Document): void;
}

interface ReadSite {
  pages: number;
  /** How many pages each index has, the main one first. */
  languages: Record<string, number>;
  standings: Standings;
  decisions: Decision[];
}

/** Reads every page, judges the site as a whole, and delivers the pages with their languages. */
export async function readSite(input: Pages, reading: SiteReading): Promise<ReadSite> {
  const { settings, reporter, spool, cache, foresee, deliver, onPage } = reading;
  const languages = new IndexLanguages(settings.forceLanguage);
  // The cache knows pages by their identity, which spooling would lose.
  const site = new WholeSite({
    shelf: new Shelf(cache ? undefined : spool),
    judging: settings.wholeSite,
    wishes: await wishesOf(settings),
    cache,
  });
  let read = 0;
  for await (const document of readDocuments(input, settings, reporter)) {
    const lang = languages.note(document);
    const page = site.add(document, lang);
    // A dev server has most of that work from its last build.
    if (!cache) await foresee(site.likely(page), lang);
    onPage(++read, page.document);
  }

  const { pages, standings, decisions } = site.finish(languages.settle());
  for (const { url, outcome, reason } of decisions) if (outcome === "left out") reporter.skip({ where: url, reason });
  const counts = new Map<string, number>();
  for (const { document, lang } of pages) {
    await deliver(document, lang);
    counts.set(lang, (counts.get(lang) ?? 0) + 1);
  }
  return { pages: pages.length, languages: Object.fromEntries(ranked(counts)), standings, decisions };
}
