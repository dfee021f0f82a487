import { editionOf, groupBy } from "@sitesift/core/shared";
import { linkedPath } from "../pages/addresses.ts";
import { configuredLanguage } from "../pages/languages.ts";
import type { Page } from "../pages/page.ts";
import type { Project } from "../project.ts";
import type { SnapshotEntry } from "../snapshot/snapshot.ts";
import { bestOf } from "./best.ts";
import { findSubjects, type Subject } from "./subjects.ts";

export interface Matches {
  /** By entry, the pages that are about it. */
  subjects: Map<SnapshotEntry, Subject[]>;
  /** Of those, the one for each language. */
  ownPages: Map<SnapshotEntry, Subject[]>;
  /** Whether no other page in this one's language shows the entry's body. */
  showsAlone(page: Page, key: string): boolean;
}

/** Pairs pages with entries. */
export function matchSite(
  pages: Page[],
  entries: SnapshotEntry[],
  { config }: Project,
  titleOf: (entry: SnapshotEntry) => string | undefined,
): Matches {
  const edition = (page: Page) => editionOf(page.lang ?? configuredLanguage(page.path, {}, config) ?? "");
  const showings = groupBy(
    pages.flatMap((page) => page.shown.map((key) => ({ page, key }))),
    ({ page, key }) => `${edition(page)} ${key}`,
  );
  const showsAlone = (page: Page, key: string) => showings.get(`${edition(page)} ${key}`)?.length === 1;
  const subjects = groupBy(findSubjects({ pages, entries, titleOf, showsAlone }), ({ entry }) => entry);

  // A print view or an old address would only repeat the result.
  const rank = ({ page, isShown, isTitled, isNamed }: Subject) => [
    !page.isNoindex,
    page.canonical === undefined || linkedPath(page.canonical, page.url, config) === page.path,
    isShown,
    isNamed,
    isTitled,
    -page.url.length,
  ];
  const onePerEdition = (all: Subject[]) =>
    [...groupBy(all, ({ page }) => edition(page)).values()].map((alike) => bestOf(alike, rank)!);
  const ownPages = new Map([...subjects].map(([entry, all]) => [entry, onePerEdition(all)]));
  return { subjects, ownPages, showsAlone };
}
