import { readStored, writeStored } from "../dom/storage.ts";

const VERSION = 1;
const KEPT = 7;

export type RecentSearches = ReturnType<typeof recentSearches>;

/** Kept as `{ version, queries }`, newest first, under one key for each index: sites can share an origin. */
export function recentSearches(index: string, enabled: boolean) {
  const key = `sitesift:recent:${index}`;

  function list(): string[] {
    const { version, queries } = (enabled && readStored(key)) || {};
    const readable = version === VERSION && Array.isArray(queries);
    return readable ? queries.filter((query) => query && typeof query === "string").slice(0, KEPT) : [];
  }

  function save(queries: string[]): void {
    // What a later version wrote is left for it to read.
    if (!enabled || Number(readStored(key)?.version) > VERSION) return;
    writeStored(key, queries.length ? { version: VERSION, queries: queries.slice(0, KEPT) } : undefined);
  }

  const without = (query: string) => list().filter((other) => other.toLowerCase() !== query.toLowerCase());

  return {
    list,
    add: (query: string) => save([query, ...without(query)]),
    remove: (query: string) => save(without(query)),
    clear: () => save([]),
  };
}
