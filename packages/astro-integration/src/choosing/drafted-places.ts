import { editionOf, groupBy } from "@sitesift/core/shared";
import { bestOf } from "../matching/best.ts";
import { EntryNames } from "../matching/entry-names.ts";
import { configuredLanguage } from "../pages/languages.ts";
import type { PendingPage, Site } from "../site.ts";
import type { SnapshotEntry } from "../snapshot/snapshot.ts";
import type { Place } from "./places.ts";

/** Guesses the entries of the pages that the dev server has yet to render. A build never guesses so. */
export function draftPlaces({ pending, entries, config }: Site): Map<SnapshotEntry, Place[]> {
  if (pending.length === 0) return new Map();
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const names = new EntryNames(entries, () => undefined);

  function likeliestEntry({ path, given, params }: PendingPage): SnapshotEntry | undefined {
    const inProps = given.flatMap((key) => byKey.get(key) ?? []);
    const named = Object.keys(params).length > 0 ? names.atPath(path) : [];
    const segments = path.split("/");
    const strangeSegments = ({ id }: SnapshotEntry) => id.split("/").filter((part) => !segments.includes(part)).length;
    return bestOf(inProps.length > 0 ? inProps : named, (entry) => [
      named.includes(entry),
      -strangeSegments(entry),
      entry.id.length,
    ]);
  }

  const places = pending.flatMap((page): Place[] => {
    const entry = likeliestEntry(page);
    return entry ? [{ entry, url: page.url, path: page.path }] : [];
  });
  const alike = groupBy(
    places,
    ({ entry, path }) => `${entry.key} ${editionOf(configuredLanguage(path!, {}, config) ?? "")}`,
  );
  const onePerEdition = [...alike.values()].map((all) => bestOf(all, ({ url }) => [-url.length])!);
  return groupBy(onePerEdition, ({ entry }) => entry);
}
