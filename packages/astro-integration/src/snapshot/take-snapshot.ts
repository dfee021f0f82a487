// Runs inside Astro's bundle, so it imports nothing from Node.
import { isImportedImage, plainData } from "./plain-data.ts";
import { type DescribedEntry, type Entry, type Heading, nameOf, type RoutePaths } from "./snapshot.ts";
import { type DynamicRoute, staticPaths } from "./static-paths.ts";

interface AstroEntry extends Entry {
  slug?: string;
  rendered?: { html?: string };
}

type Render = (entry: AstroEntry) => Promise<{ headings: Heading[] }>;

interface Collection {
  name: string;
  /** The field whose imported image results show. */
  imageField?: string;
  /** Given where the entries' own text may be indexed, and so needs its headings' ids. */
  render?: Render;
}

interface SiteModules {
  getCollection(name: string): Promise<AstroEntry[]>;
  collections: Collection[];
  routes: DynamicRoute[];
}

/** Outlives the content modules in a dev server, so that an edit renders one entry again and not all. */
const knownHeadings = new Map<string, { body: string | undefined; headings: Heading[] }>();

export async function describeSite({ getCollection, collections, routes }: SiteModules): Promise<string> {
  const paths: RoutePaths = {};
  for (const route of routes) paths[route.entrypoint] = await staticPaths(route).catch(String);

  const lines = [JSON.stringify({ collections: collections.map(({ name }) => name), paths })];
  for (const collection of collections) {
    // Astro's own order differs between its versions.
    const entries = (await getCollection(collection.name)).toSorted((a, b) => (a.id < b.id ? -1 : 1));
    for (const entry of entries) lines.push(JSON.stringify(await describe(entry, collection)));
  }
  return lines.join("\n");
}

async function describe(entry: AstroEntry, { imageField, render }: Collection): Promise<DescribedEntry> {
  const { id, collection, slug, body, filePath, rendered } = entry;
  const imageValue = imageField && entry.data.draft !== true ? entry.data[imageField] : undefined;
  const data = plainData(entry.data, false) as Entry["data"];
  if (imageValue) data[imageField!] = plainData(imageValue, true);
  const image = importedImageIn(imageValue);
  const headings = render && body && !rendered ? await headingsOf(entry, render) : undefined;
  return { id, collection, slug, filePath, data, body, html: rendered?.html, headings, image };
}

function importedImageIn(value: unknown): DescribedEntry["image"] {
  if (Object(value) !== value) return undefined;
  const holder = value as object;
  if (isImportedImage(holder)) return { src: holder.src, fsPath: holder.fsPath };
  return Object.values(holder).map(importedImageIn).find(Boolean);
}

async function headingsOf(entry: AstroEntry, render: Render): Promise<Heading[] | undefined> {
  const known = knownHeadings.get(nameOf(entry));
  if (known && known.body === entry.body) return known.headings;
  // A body that does not compile fails its own page, where Astro reports it better than we could.
  const { headings } = await render(entry).catch(() => ({ headings: undefined }));
  if (headings) knownHeadings.set(nameOf(entry), { body: entry.body, headings });
  return headings;
}
