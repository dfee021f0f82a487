import {
  type Document,
  didYouMean,
  InputError,
  PageError,
  parseHtmlPage,
  type Reporter,
  surveySite,
} from "@sitesift/core/integration";
import { locateEntries } from "../matching/locate-entries.ts";
import { missingUrlWarnings } from "../matching/missing-urls.ts";
import type { AstroSettings } from "../options.ts";
import { listPages, type PageReader } from "../pages/list-pages.ts";
import { pathMatcher } from "../pages/path-matcher.ts";
import type { Project } from "../project.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { DocumentCache } from "./document-cache.ts";
import { entryDocument, isReadFromPage, placeOf } from "./entry-document.ts";
import { otherPages } from "./other-pages.ts";

export interface SiteContext {
  project: Project;
  settings: AstroSettings;
  reader: PageReader;
  reporter: Reporter;
  cache: DocumentCache;
}

/** All that is to be searchable. The build and the dev server differ only in their `reader`. */
export async function siteDocuments(snapshot: Snapshot, context: SiteContext): Promise<Document[]> {
  const { project, settings, reader, reporter, cache } = context;
  checkCollectionNames(settings, snapshot.collections);
  const site = { ...project, entries: snapshot.entries, pages: listPages(project, snapshot.paths, reporter), reader };
  const located = await locateEntries(site, settings, reporter);
  for (const warning of missingUrlWarnings(located, site, settings)) reporter.warn(warning);

  const documents: Document[] = [];
  const add = async (where: string, ...how: Parameters<DocumentCache["get"]>) => {
    try {
      const document = await cache.get(...how);
      if (document) documents.push(document);
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      reporter.skip(error.asSkipped(where));
    }
  };
  cache.startBuild();

  const isIncluded = pathMatcher(settings.include ?? true);
  const isExcluded = pathMatcher(settings.exclude);
  const isAllowed = (path: string) => isIncluded(path) && !isExcluded(path);
  for (const location of located.locations.filter(({ path }) => path === undefined || isAllowed(path))) {
    const { entry, url, page, lang } = location;
    const html = page && isReadFromPage(entry, settings) ? await reader.read(page, entry) : undefined;
    await add(placeOf(entry), url, [entry, lang, html], () => entryDocument(location, html, context));
  }

  const isChosen = pathMatcher(settings.pages ?? (located.locations.length === 0 && located.taken.size === 0));
  const others = await otherPages(site, located.taken, (path) => isChosen(path) && isAllowed(path), reporter);
  const htmlByUrl = new Map(others.map(({ url, html }) => [url, html]));
  // With a byte-order mark, which overrules whatever charset a decoded page still declares.
  const survey = surveySite([...htmlByUrl.keys()], (url) => Buffer.from(`\ufeff${htmlByUrl.get(url)}`));
  const surveyKey = JSON.stringify(survey);
  for (const { url, html } of others) {
    await add(url, url, [html, surveyKey], async () => {
      const { document, skipped, warning } = parseHtmlPage(html, url, settings, survey);
      if (skipped) reporter.skip({ where: url, reason: skipped });
      if (warning) reporter.warn(`${url}: ${warning}`);
      return document;
    });
  }
  return documents;
}

function checkCollectionNames({ collections }: AstroSettings, known: string[]): void {
  const unknown = Object.keys(collections).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const choices = known.length > 0 ? ` The collections are: ${known.join(", ")}.` : " The site has no collections.";
  throw new InputError(
    `The option "collections.${unknown}" names no collection.${didYouMean(unknown, known) || choices}`,
  );
}
