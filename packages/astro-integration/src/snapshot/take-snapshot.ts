// Runs inside Astro's bundle, so it imports nothing from Node.
import { plainData } from "./plain-data.ts";
import { type Entry, entryKey, type Heading, type RoutePaths, type SnapshotEntry } from "./snapshot.ts";
import { type DynamicRoute, staticPaths } from "./static-paths.ts";

interface AstroEntry extends Entry {
  slug?: string;
  rendered?: { html?: string };
}

interface SiteModules {
  /** `astro:content`. */
  content: {
    getCollection(name: string): Promise<AstroEntry[]>;
    render(entry: AstroEntry): Promise<{ headings: Heading[] }>;
  };
  collections: string[];
  routes: DynamicRoute[];
  /** By collection, the field whose imported image results show. */
  imageFields: Record<string, string>;
}

/** Outlives the content modules in a dev server, so that an edit renders one entry again and not all. */
const knownHeadings = new Map<string, { body: string | undefined; headings: Heading[] }>();

export async function takeSnapshot(site: SiteModules): Promise<Response> {
  const paths: RoutePaths = {};
  for (const route of site.routes) paths[route.entrypoint] = await staticPaths(route).catch(String);

  const lines = [JSON.stringify({ collections: site.collections, paths })];
  for (const name of site.collections.toSorted()) {
    // Astro's own order differs between its versions.
    const entries = (await site.content.getCollection(name)).toSorted((a, b) => (a.id < b.id ? -1 : 1));
    for (const entry of entries) lines.push(JSON.stringify(await describe(entry, site)));
  }
  return new Response(lines.join("\n"), { headers: { "Content-Type": "application/x-ndjson" } });
}

async function describe(entry: AstroEntry, { content, imageFields }: SiteModules): Promise<SnapshotEntry> {
  const { id, collection, slug, body, filePath, rendered } = entry;
  const isDraft = entry.data.draft === true;
  const fields = Object.entries(entry.data).map(([name, value]) => [
    name,
    plainData(value, !isDraft && name === imageFields[collection]),
  ]);
  const described = { id, collection, slug, filePath, data: Object.fromEntries(fields) };
  // The snapshot lies in the output for a moment, and a build that is killed then would leave it there.
  if (isDraft) return described;
  const headings = body && !rendered ? await headingsOf(entry, content) : undefined;
  return { ...described, body, html: rendered?.html, headings };
}

async function headingsOf(entry: AstroEntry, content: SiteModules["content"]): Promise<Heading[] | undefined> {
  const key = entryKey(entry);
  const known = knownHeadings.get(key);
  if (known && known.body === entry.body) return known.headings;
  // A body that does not compile fails its own page, where Astro reports it better than we could.
  const { headings } = await content.render(entry).catch(() => ({ headings: undefined }));
  if (headings) knownHeadings.set(key, { body: entry.body, headings });
  return headings;
}
