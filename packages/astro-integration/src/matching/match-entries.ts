import { readsTheSame, scanHtml } from "@sitesift/core/integration";
import { groupBy } from "../group-by.ts";
import type { Page, PageReader } from "../pages/list-pages.ts";
import type { Locales } from "../pages/locales.ts";
import { entryKey, hasBody, type SnapshotEntry } from "../snapshot/snapshot.ts";
import { bestOf } from "./best.ts";
import { EntryNames } from "./entry-names.ts";
import { Certainty, type Match, matchesByPath, matchesByProps } from "./evidence.ts";
import { quotedIn } from "./route-source.ts";

/** Every page that shows an entry, with that entry. One entry may have several pages. */
export async function matchEntries(
  allPages: Iterable<Page>,
  entries: SnapshotEntry[],
  { locales, reader }: { locales: Locales; reader: PageReader },
): Promise<Match[]> {
  const names = new EntryNames(entries, locales);
  const byKey = new Map(entries.map((entry) => [entryKey(entry), entry]));
  const sizes = countBy(entries, ({ collection }) => collection);
  const matches: Match[] = [];

  for (const [route, pages] of groupBy(allPages, (page) => page.route)) {
    const routePages = { route, pages, quoted: quotedIn(route) };
    const possible = [...matchesByProps(routePages, names, byKey), ...matchesByPath(routePages, names, sizes)];
    const shares = countBy(possible, ({ entry }) => entry.collection);
    const rank = ({ page, entry, certainty, fit, variety }: Match) => [
      certainty,
      certainty !== Certainty.path && hasBody(entry),
      variety,
      routePages.quoted.has(entry.collection),
      page.path.split("/").includes(entry.collection),
      shares.get(entry.collection)!,
      fit,
      hasBody(entry),
    ];
    for (const candidates of groupBy(possible, ({ page }) => page).values()) {
      const match = await settleTie(bestOf(candidates, rank), reader);
      if (match) matches.push(match);
    }
  }
  return matches;
}

/** A wrong guess could publish an entry that has no page, so the page itself decides: by the title that it shows. */
async function settleTie(tied: Match[], reader: PageReader): Promise<Match | undefined> {
  if (new Set(tied.map(({ entry }) => entry)).size === 1) return tied[0];
  const { passages } = scanHtml((await reader.read(tied[0]!.page)) ?? "");
  const isShown = (text: string) => (match: Match) =>
    readsTheSame(`${match.entry.data.title ?? match.entry.data.name}`, text);
  for (const { block } of passages) {
    const shown = tied.filter(isShown(block.text));
    if (shown.length === 1) return shown[0];
  }
  return undefined;
}

function countBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, number> {
  return new Map([...groupBy(items, keyOf)].map(([key, group]) => [key, group.length]));
}
