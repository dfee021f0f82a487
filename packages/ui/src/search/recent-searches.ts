import { readStored, writeStored } from "../dom/storage.ts";

const VERSION = 1;
const KEPT = 7;

/** Kept as `{ version, queries }`, newest first, under one key for each index: sites can share an origin. */
export function recentSearches(index: string, enabled: boolean) {
  const key = `sitesift:recent:${index}`;
  const { version = VERSION, queries } = readStored(key);
  // What another version wrote is left for it to read.
  const usable = enabled && version === VERSION;
  const list = usable && Array.isArray(queries) ? queries.filter((query) => typeof query === "string") : [];

  const without = (query: string) => list.filter((other) => other.toLowerCase() !== query.toLowerCase());

  function store(updated: string[]): void {
    if (usable) writeStored(key, { version, queries: updated.slice(0, KEPT) });
  }

  return {
    list,
    add: (query: string) => store([query, ...without(query)]),
    remove: (query: string) => store(without(query)),
  };
}
