import { groupBy } from "../../shared/lists.ts";
import { hashOf } from "../../shared/sift/layout.ts";
import { LIST_URL } from "./list-urls.ts";
import type { SitePage } from "./site-page.ts";
import { CELL, CODE, HEADING, LINKED, TERM } from "./sketch.ts";
import { MUTED, type Verdicts } from "./verdicts.ts";

const SAMPLE_SIZE = 200;
/** Fewer pages than this may share a sentence by chance. */
const FEWEST_PAGES = 4;
const MOST = 0.5;
const TWO_THIRDS = 2 / 3;
const NEARLY_ALL = 0.9;
const MOST_OF_A_FOLDER = 0.8;
/** A shorter block in the middle of a page may be a fact that many pages share: an ingredient, a licence, a colour. */
const SENTENCE_LENGTH = 60;
/** This many lines of a page's own may stand between a template's and the page's edge: a date, a byline. */
const EDGE_LINES = 2;

/** On what share of some pages each recurring line stands, by fingerprint. */
export type Recurrence = ReadonlyMap<number, number>;

/** The lines that at least half of the pages have. A new page changes at most one page of the sample. */
export function recurrenceIn(pages: SitePage[], fewest = FEWEST_PAGES): Recurrence {
  const ranked = pages.map((page) => ({ page, rank: hashOf(page.document.url) }));
  const sample = ranked.sort((a, b) => a.rank - b.rank).slice(0, SAMPLE_SIZE);
  const least = Math.max(fewest, sample.length * MOST);
  // Sorted, equal prints stand together. That is several times quicker than counting them in a map.
  const prints = sortedPrints(sample.map(({ page }) => page));
  const recurring = new Map<number, number>();
  for (let first = 0, end = 1; end <= prints.length; end++) {
    if (end < prints.length && prints[end] === prints[first]) continue;
    if (end - first >= least) recurring.set(prints[first]!, (end - first) / sample.length);
    first = end;
  }
  return recurring;
}

/** Each print, once for each page that has it. */
function sortedPrints(pages: SitePage[]): Float64Array {
  const all = new Float64Array(pages.reduce((sum, { prints }) => sum + prints.length, 0));
  let count = 0;
  for (const page of pages) {
    const own = page.prints.toSorted();
    for (let at = 0; at < own.length; at++) if (at === 0 || own[at] !== own[at - 1]) all[count++] = own[at]!;
  }
  return all.subarray(0, count).sort();
}

/** Drops what recurs across the site. What recurs only within a folder may describe it, and is only muted. */
export function trimBoilerplate(pages: SitePage[], lists: ReadonlySet<SitePage>, verdicts: Verdicts): void {
  // Lists repeat posts and copies repeat originals, which makes neither's text a template's.
  const witnesses = (among: SitePage[]) => onePerTitle(among.filter((page) => !lists.has(page)));
  const siteWide = recurrenceIn(witnesses(pages));
  for (const page of pages)
    trimRecurring(page, siteWide, verdicts, lists.has(page) || LIST_URL.test(page.document.url));

  const folders = groupBy(pages, ({ document }) => /^(?:\/[^/]+){1,2}(?=\/[^/])/.exec(document.url)?.[0]);
  for (const members of folders.values()) {
    if (members.length <= FEWEST_PAGES || members.length === pages.length) continue;
    const shared = [...recurrenceIn(witnesses(members), FEWEST_PAGES + 1)];
    const local = new Map(shared.filter(([print, share]) => share >= MOST_OF_A_FOLDER && !siteWide.has(print)));
    for (const page of members) {
      const lines = boilerplateLines(page, local).filter(
        (line) => page.sizes[line]! >= SENTENCE_LENGTH || page.kinds[line]! & LINKED,
      );
      verdicts.trim(
        page,
        lines.filter((line) => !(page.kinds[line]! & HEADING)),
        "boilerplate",
        MUTED,
      );
    }
  }
}

/** Drops a page's lines that are the template's. Unless `mayEmpty`, a page that has no others keeps them. */
export function trimRecurring(page: SitePage, recurrence: Recurrence, verdicts: Verdicts, mayEmpty = false): void {
  const lines = boilerplateLines(page, recurrence, mayEmpty);
  // A few words that little more than half of the pages have may be their category, or their author.
  const isDoubtful = (line: number) =>
    page.sizes[line]! < SENTENCE_LENGTH &&
    !(page.kinds[line]! & HEADING) &&
    recurrence.get(page.prints[line]!)! < TWO_THIRDS;
  verdicts.trim(page, lines.filter(isDoubtful), "boilerplate", MUTED);
  verdicts.trim(
    page,
    lines.filter((line) => !isDoubtful(line)),
    "boilerplate",
  );
}

function boilerplateLines(page: SitePage, recurrence: Recurrence, mayEmpty = false): number[] {
  if (recurrence.size === 0) return [];
  const { prints, sizes, kinds } = page;
  const isRecurring = (line: number) => recurrence.has(prints[line]!);
  const [own, recurring]: [number[], number[]] = [[], []];
  for (let line = 0; line < kinds.length; line++) {
    if (!(kinds[line]! & HEADING)) (isRecurring(line) ? recurring : own).push(line);
  }
  if (recurring.length === 0 || (own.length === 0 && !mayEmpty)) return [];

  const [top, bottom] = [own[EDGE_LINES - 1] ?? Infinity, own.at(-EDGE_LINES) ?? -1];
  const isTemplate = (line: number) => {
    if (sizes[line]! >= SENTENCE_LENGTH && !(kinds[line]! & CODE)) return true;
    // Tables, definitions and code repeat their values by nature.
    if (kinds[line]! & (TERM | CELL | CODE) || kinds[line - 1]! & TERM) return false;
    return (
      Boolean(kinds[line]! & LINKED) || line < top || line > bottom || recurrence.get(prints[line]!)! >= NEARLY_ALL
    );
  };
  const found = [...groupBy(recurring, (line) => prints[line]).values()];
  // A sidebar that quotes the latest post leaves that post with the sentence twice, and one is its own.
  const isQuoted = (lines: number[]) => lines.length === 2 && lines[0]! < top && sizes[lines[0]!]! >= SENTENCE_LENGTH;
  const lines = new Set(found.flatMap((same) => (isQuoted(same) ? same.slice(1) : same)).filter(isTemplate));
  return [...lines, ...emptiedHeadings(page, lines).filter(isRecurring)];
}

/** The headings that have blocks, and none but these. */
function emptiedHeadings({ kinds }: SitePage, gone: ReadonlySet<number>): number[] {
  return [...gone].flatMap((first) => {
    if (kinds[first]! & HEADING || !(kinds[first - 1]! & HEADING)) return [];
    let next = first;
    while (gone.has(next) && !(kinds[next]! & HEADING)) next++;
    return next === kinds.length || kinds[next]! & HEADING ? [first - 1] : [];
  });
}

function onePerTitle(pages: SitePage[]): SitePage[] {
  const alike = [...groupBy(pages, ({ titlePrint }) => titlePrint).values()];
  return alike.map((group) => group.reduce((a, b) => (b.document.url.length < a.document.url.length ? b : a)));
}
