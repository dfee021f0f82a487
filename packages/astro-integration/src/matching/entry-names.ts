import type { Page } from "../pages/list-pages.ts";
import type { Locales } from "../pages/locales.ts";
import type { SnapshotEntry } from "../snapshot/snapshot.ts";

const DATE_PREFIX = /(?<=^|\/)\d{4}-\d\d-\d\d[-_]/;
const ORDER_PREFIX = /(?<=^|\/)\d+[-_.]/g;

/** Tells which entries a page's path is named after. */
export class EntryNames {
  readonly #byLastSegment = new Map<string, { entry: SnapshotEntry; segments: string[] }[]>();
  readonly #locales: Set<string>;
  readonly #mainLocale: string | undefined;

  constructor(entries: SnapshotEntry[], locales: Locales) {
    this.#locales = new Set(locales.paths.map(simplify));
    this.#mainLocale = locales.main && simplify(locales.main);
    for (const entry of entries) {
      for (const segments of namesOf(entry)) {
        const last = segments.at(-1) ?? "";
        if (!this.#byLastSegment.get(last)?.push({ entry, segments })) {
          this.#byLastSegment.set(last, [{ entry, segments }]);
        }
      }
    }
  }

  /** Each such entry, with a number that is higher the more of its name the path holds. */
  fitting(page: Page): Map<SnapshotEntry, number> {
    const inPath = new Set([page.path, ...Object.values(page.params)].flatMap(segmentsOf));
    const ends = this.#endsOf(page);
    const fits = new Map<SnapshotEntry, number>();
    for (const end of ends) {
      for (const { entry, segments } of this.#byLastSegment.get(end) ?? []) {
        const worth = (segment: string) => (inPath.has(segment) ? 2 : segment === this.#mainLocale ? -1 : -4);
        const hints = [entry.data.lang, entry.data.language, entry.data.locale];
        const fit =
          segments.reduce((sum, segment) => sum + worth(segment), 0) +
          hints.filter((hint) => typeof hint === "string" && inPath.has(simplify(hint))).length +
          Number(end === ends.at(-1));
        fits.set(entry, Math.max(fit, fits.get(entry) ?? fit));
      }
    }
    return fits;
  }

  /** The last segment of each parameter, in the path's order. A path that is only a locale ends in "" too. */
  #endsOf({ route, params, path }: Page): string[] {
    const values = route.params.length > 0 ? route.params.map((name) => params[name.replace("...", "")] ?? "") : [path];
    const ends = values.flatMap((value) => segmentsOf(value).slice(-1));
    return ends.every((end) => this.#locales.has(end)) ? ["", ...ends] : ends;
  }
}

const knownNames = new WeakMap<SnapshotEntry, string[][]>();

/** What routes make an entry's path from. */
function namesOf(entry: SnapshotEntry): string[][] {
  const known = knownNames.get(entry);
  if (known) return known;
  const { id, slug, data } = entry;
  const paths = [id, id.replace(DATE_PREFIX, ""), id.replace(ORDER_PREFIX, ""), slug, data.slug, data.permalink];
  const names = [
    ...[...new Set(paths)].filter((path) => path && typeof path === "string").map(segmentsOf),
    ...[data.title, data.name]
      .filter((title) => typeof title === "string" && simplify(title))
      .map((title) => [simplify(title)]),
  ];
  knownNames.set(entry, names);
  return names;
}

function segmentsOf(path: string): string[] {
  const bare = path.replace(/\.(md|mdx|mdoc|html)$/, "").replace(/(^|\/)index$/, "");
  return bare.split("/").filter(Boolean).map(simplify);
}

// Ways of making a slug differ in what becomes of case, accents and punctuation.
function simplify(text: string): string {
  return (
    text
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, "") || text
  );
}
