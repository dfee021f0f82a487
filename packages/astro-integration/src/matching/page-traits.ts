import { scanHtml } from "@sitesift/core/integration";
import { groupBy } from "../group-by.ts";
import type { Page, PageReader } from "../pages/list-pages.ts";
import type { SnapshotEntry } from "../snapshot/snapshot.ts";

/** What only rendering tells of a page. */
export interface Traits {
  /** Its `<html lang>`, by which the overlay chooses an index. */
  lang: string | undefined;
  /** False on a route that only redirects. */
  renders: boolean;
}

const LOCALE_SHAPE = /^[a-z]{2}([-_][a-z]{2,4})?$/i;
const MOST_TRIED = 3;

/** Pages of one route and locale share a layout, so one of each kind is read and speaks for the rest. */
export async function pageTraits(
  shown: { page: Page; entry: SnapshotEntry }[],
  { reader, localePaths }: { reader: PageReader; localePaths: string[] },
): Promise<Map<Page, Traits>> {
  const isLocale = (segment: string) => LOCALE_SHAPE.test(segment) || localePaths.includes(segment);
  const kinds = groupBy(shown, ({ page, entry: { id, data } }) => {
    const locales = `${page.path}/${id}`.split("/").filter(isLocale);
    return JSON.stringify([page.route.entrypoint, locales, data.lang, data.language, data.locale]);
  });
  const traits = new Map<Page, Traits>();
  for (const kind of kinds.values()) {
    let html: string | undefined;
    for (const { page, entry } of kind.slice(0, MOST_TRIED)) html ??= await reader.read(page, entry);
    const shared = { lang: html && scanHtml(html).lang, renders: html !== undefined };
    for (const { page } of kind) traits.set(page, shared);
  }
  return traits;
}
