import {
  checkPageSize,
  type Document,
  Fields,
  finishDocument,
  groupSections,
  loadMarkdown,
  parseHtmlPage,
  type Reporter,
  recordContent,
  recordMetadata,
  type Section,
  scanHtml,
  zoneRules,
} from "@sitesift/core/integration";
import type { Location } from "../matching/locate-entries.ts";
import { type AstroSettings, type CollectionSettings, collectionSettings } from "../options.ts";
import { entryKey, hasBody, type SnapshotEntry } from "../snapshot/snapshot.ts";
import { withPageAnchors } from "./anchors.ts";

interface Content {
  title: string | undefined;
  sections: Section[];
}

/** An entry with no body is indexed as its page shows it, so that the fields which the page omits stay private. */
export function isReadFromPage(entry: SnapshotEntry, settings: AstroSettings): boolean {
  const options = collectionSettings(settings, entry.collection);
  return options.fromPage ?? !(hasBody(entry) || mapsContent(options));
}

export function placeOf(entry: SnapshotEntry): string {
  return entry.filePath && hasBody(entry) ? entry.filePath : entryKey(entry);
}

/** Gives nothing where the page asks not to be indexed. Throws `PageError`. */
export async function entryDocument(
  { entry, url, lang }: Location,
  pageHtml: string | undefined,
  { settings, reporter }: { settings: AstroSettings; reporter: Reporter },
): Promise<Document | undefined> {
  const options = collectionSettings(settings, entry.collection);
  const recordSettings = { ...settings, base: "/", fields: options.fields };
  const fields = new Fields(entry.data);
  const given = recordMetadata(fields, recordSettings, (_key, problem) =>
    reporter.warn(`${placeOf(entry)}: ${problem}`),
  );

  const page = pageHtml === undefined ? undefined : parseHtmlPage(pageHtml, url, settings);
  if (page?.skipped === "noindex") return undefined;
  const body = page?.document && given.title ? undefined : await bodyOf(entry, given.title, settings);
  const { sections } = page?.document ?? body!;
  const takesFields = mapsContent(options) || !(page?.document || hasBody(entry));

  const document = await finishDocument(
    {
      ...given,
      ...(takesFields && recordContent(fields, recordSettings).body),
      title: given.title ?? body?.title ?? page?.document?.title,
      meta: { ...page?.document?.meta, ...given.meta },
      filters: { ...page?.document?.filters, ...given.filters },
      sort: page?.document?.sort,
      lang: (options.fields.lang && given.lang) || lang,
      // A relative path leads to a source file, which is not deployed.
      image: /^(\/|https?:)/.test(given.image ?? "") ? given.image : undefined,
      collection: (options.fields.collection && given.collection) || (options.label ?? labelOf(entry.collection)),
      boost: options.weight === undefined ? given.boost : options.weight * (given.boost ?? 1),
    },
    url,
  );
  return { ...document, sections: [...sections, ...document.sections] };
}

async function bodyOf(entry: SnapshotEntry, givenTitle: string | undefined, settings: AstroSettings): Promise<Content> {
  const html = entry.html ?? (await sourceAsHtml(entry));
  checkPageSize(html.length);
  const { passages } = scanHtml(html, zoneRules(settings));
  const title = givenTitle ?? passages.find(({ level }) => level === 1)?.block.text;
  const sections = groupSections(passages, title ?? "");
  return { title, sections: entry.headings ? withPageAnchors(sections, entry.headings, title ?? "") : sections };
}

async function sourceAsHtml({ body, filePath = "" }: SnapshotEntry): Promise<string> {
  if (!body) return "";
  const { markdownToHtml } = await loadMarkdown();
  return markdownToHtml(body.replace(/\r\n?/g, "\n"), /\.mdx$/i.test(filePath) ? "mdx" : "markdown");
}

function mapsContent({ fields }: CollectionSettings): boolean {
  return Boolean(fields.content ?? fields.text ?? fields.html ?? fields.markdown);
}

/** "Release notes" for `releaseNotes` or `release-notes`. */
function labelOf(name: string): string {
  const words = name
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
