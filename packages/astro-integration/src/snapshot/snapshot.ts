// Collections and `getStaticPaths` exist only inside Astro's bundle, which may run in another thread or runtime.
// An injected endpoint describes them in lines of JSON: first the names and paths, then one entry to a line.

export const SNAPSHOT_PATH = "sitesift-snapshot";

/** An entry of a content collection. */
export interface Entry {
  id: string;
  collection: string;
  // biome-ignore lint/suspicious/noExplicitAny: its shape is the site's own schema, which a config file cannot import
  data: Record<string, any>;
  body?: string | undefined;
  filePath?: string | undefined;
}

export interface Heading {
  slug: string;
  text: string;
}

export interface SnapshotEntry extends Entry {
  /** Only the entries of Astro 5's legacy collections have one. */
  slug?: string | undefined;
  /** The body, where its loader has rendered it. */
  html?: string | undefined;
  /** The headings of a body that Astro renders only with its page, such as MDX. */
  headings?: Heading[] | undefined;
}

export interface EntryProp {
  /** Where in the props the entry lies, such as `post` or `page.entry`. Empty where it is the props. */
  key: string;
  collection: string;
  id: string;
}

/** One item of what `getStaticPaths` returns. */
export interface StaticPath {
  params: Record<string, string>;
  entries: EntryProp[];
  /** Whether the props hold a list of entries, as those of an archive or a tag's page do. */
  listsEntries: boolean;
}

/** By the route's entrypoint. A string says why `getStaticPaths` failed. */
export type RoutePaths = Record<string, StaticPath[] | string>;

export interface Snapshot {
  collections: string[];
  paths: RoutePaths;
  entries: SnapshotEntry[];
}

export const DATE_KEY = "$date";

/** Reads one snapshot after another. An entry that has not changed stays the same object. */
export function snapshotReader(): (text: string) => Snapshot {
  let known = new Map<string, SnapshotEntry>();
  return (text) => {
    const [head, ...lines] = text.split("\n");
    known = new Map(lines.map((line) => [line, known.get(line) ?? JSON.parse(line, reviveDate)]));
    return { ...JSON.parse(head!), entries: [...known.values()] };
  };
}

function reviveDate(_key: string, value: Record<string, unknown> | null): unknown {
  const time = value?.[DATE_KEY];
  return typeof time === "number" ? new Date(time) : value;
}

export function hasBody({ body, html }: SnapshotEntry): boolean {
  return Boolean(html?.trim() || body?.trim());
}

export function entryKey({ collection, id }: Pick<Entry, "collection" | "id">): string {
  return `${collection}/${id}`;
}
