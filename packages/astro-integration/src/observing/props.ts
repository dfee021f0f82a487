import { isImportedImage } from "../snapshot/plain-data.ts";
import type { Entry } from "../snapshot/snapshot.ts";
import { entryKey } from "./marks.ts";

const DEEPEST_PROP = 3;

/** The keys of the entries that a page's props hold singly. A list of entries is an archive's, and does not count. */
export function entriesInProps(props: unknown, depth = 0): string[] {
  if (typeof props !== "object" || props === null || Array.isArray(props) || isImportedImage(props)) return [];
  if (isEntry(props)) return [entryKey(props)];
  if (depth === DEEPEST_PROP) return [];
  // Getters are the site's own code, which may warn or throw.
  const fields = Object.values(Object.getOwnPropertyDescriptors(props));
  return fields.flatMap(({ value }) => entriesInProps(value, depth + 1));
}

export function isEntry(value: unknown): value is Entry {
  const { id, collection, data } = Object(value) as Partial<Entry>;
  return typeof id === "string" && typeof collection === "string" && typeof data === "object";
}
