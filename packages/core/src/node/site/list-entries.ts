import { fingerprint } from "./fingerprint.ts";
import { TERM_URL } from "./list-urls.ts";
import { essenceOf, QuotedPages } from "./quoted-pages.ts";
import type { SiteLink, SitePage } from "./site-page.ts";
import { HEADING, LEADS_WITH_LINK, LINKED, linesOf, TERM } from "./sketch.ts";

/** A line that names another page and links to it, with the lines that go with it. */
export interface Entry {
  line: number;
  target: SitePage;
  /** The lines that say nothing but what the target does: its name, its teaser, its date. */
  echoes: number[];
  hasTeaser: boolean;
  /** The letters and digits that its teaser starts with. */
  quote: string;
  hasDate: boolean;
  /** The length of all its lines, the list's own remarks included. */
  size: number;
}

interface Naming {
  line: number;
  link: SiteLink;
  /** The part of the line that is the target's name. */
  name: string | undefined;
}

/** An entry's lines after its name. Beyond them the page's own text has resumed. */
const MOST_LINES = 6;
const SHORTEST_TEASER = 12;
const LONGEST_BYLINE = 100;
const PIECE = 16;
const LONGEST_QUOTE = 300;
/** An archive gives the year once, and beside each title only "12-24", "Dec 24", "24. Dez." or "12月24日". */
const DAY_AND_MONTH = /^(?:\p{L}{3,9}\.? \d\d?|\d\d?\.? \p{L}{3,9}\.?|\d\d?[-/.月]\d\d?[.日]?)$/u;

/** Finds the places where a page presents other pages. */
export class EntryFinder {
  readonly #links: (SiteLink | undefined)[];
  /** For each link, whether its text is its target's title or heading: 0 until known, then 1 or -1. */
  readonly #naming: Int8Array;
  readonly #headings = new Map<SitePage, Set<number>>();
  readonly #quoted = new QuotedPages();

  constructor(links: (SiteLink | undefined)[]) {
    this.#links = links;
    this.#naming = new Int8Array(links.length);
  }

  /** `template` has the lines that posts share, which are therefore no post's teaser. */
  entriesOf(page: SitePage, template: ReadonlySet<number>): Entry[] {
    const namings = this.#namingsOn(page);
    if (namings.length === 0) return [];
    const texts = linesOf(page.document);
    const labels = repeatedLabels(page, namings);
    return namings.flatMap((naming, at) => {
      const bounds = { before: namings[at - 1]?.line ?? -1, after: namings[at + 1]?.line ?? texts.length };
      return readEntry({ page, texts, labels, template, quoted: this.#quoted }, naming, bounds) ?? [];
    });
  }

  #namingsOn(page: SitePage): Naming[] {
    const found = new Map<number, Naming>();
    page.links.forEach((number, at) => {
      const link = this.#links[number];
      const line = page.linkLines[at]!;
      // A page in another language is in another index, and cannot stand in for these words.
      if (link?.target.lang !== page.lang || found.has(line) || (link.target === page && !link.anchor)) return;
      if (page.kinds[line]! & (LINKED | LEADS_WITH_LINK) && this.#namesTarget(number)) {
        found.set(line, { line, link, name: link.text });
      } else if (link.target !== page && (!link.text || page.kinds[line]! & LINKED)) {
        // A card's title may be plain text, with "Read more" or a link that has no text after it.
        const titleLine = titleAbove(page, line, link.target);
        if (titleLine !== undefined && !found.has(titleLine))
          found.set(titleLine, { line: titleLine, link, name: undefined });
      }
    });
    return [...found.values()].sort((a, b) => a.line - b.line);
  }

  #namesTarget(number: number): boolean {
    if (this.#naming[number] === 0) {
      const { target, text, anchor } = this.#links[number]!;
      const print = fingerprint(text);
      const isName =
        isTitleOf(target, print) ||
        isDatedTitle(target, text) ||
        (anchor !== "" && this.#headingsOf(target).has(print));
      this.#naming[number] = text && isName ? 1 : -1;
    }
    return this.#naming[number] === 1;
  }

  #headingsOf(page: SitePage): Set<number> {
    const headings = this.#headings.get(page) ?? new Set(page.prints.filter((_, line) => page.kinds[line]! & HEADING));
    this.#headings.set(page, headings);
    return headings;
  }
}

/** An `<h1>` that differs from the title is a page's first line. */
function isTitleOf({ titlePrint, prints, sizes }: SitePage, print: number): boolean {
  return print === titlePrint || (print === prints[0] && sizes[0]! > 0);
}

/** An archive may have the day within the link: "January 13 - Pumps". */
function isDatedTitle(target: SitePage, text: string): boolean {
  const { title, date } = target.document;
  if (!date || !text.endsWith(title)) return false;
  const day = text.slice(0, -title.length).replace(/[\s:·»–—-]+$/, "");
  return day === date.slice(0, 10) || isDayOf(target, day);
}

function titleAbove({ prints }: SitePage, line: number, target: SitePage): number | undefined {
  for (let at = line; at >= Math.max(0, line - MOST_LINES); at--) if (isTitleOf(target, prints[at]!)) return at;
  return undefined;
}

/** Short lines that several entries have, such as "Read more" or the author's name. */
function repeatedLabels({ prints, sizes }: SitePage, namings: Naming[]): Set<number> {
  const [seen, repeated] = [new Set<number>(), new Set<number>()];
  const end = Math.min(namings.at(-1)!.line + MOST_LINES, prints.length - 1);
  for (let line = namings[0]!.line; line <= end; line++) {
    if (sizes[line]! <= SHORTEST_TEASER * 2) (seen.has(prints[line]!) ? repeated : seen).add(prints[line]!);
  }
  return repeated;
}

interface Setting {
  page: SitePage;
  texts: string[];
  labels: Set<number>;
  template: ReadonlySet<number>;
  quoted: QuotedPages;
}

type Part = "teaser" | "date" | "label" | "own";

function readEntry(
  { page, texts, labels, template, quoted }: Setting,
  { line, link: { target }, name }: Naming,
  { before, after }: { before: number; after: number },
): Entry | undefined {
  // An entry in a page's own table of contents is its name alone: what follows is the page.
  if (target === page) return page.kinds[line]! & LINKED ? bareEntry(line, target, 0) : undefined;
  // A breadcrumb or a tag leads to a page that quotes this one.
  if (page.document.url.startsWith(target.document.url.replace(/\/?$/, "/")) || isTermPage(target)) {
    return page.kinds[line]! & LINKED ? bareEntry(line, target, page.sizes[line]!) : undefined;
  }
  const partIn = partReader(target, quoted);
  const partAt = (at: number): Part => {
    const part = partIn(texts[at]!);
    if (part !== "own") return part;
    if (quoted.hasLine(target, page.prints[at]!)) return "teaser";
    return page.kinds[at]! & LINKED && labels.has(page.prints[at]!) ? "label" : "own";
  };
  const beside = name === undefined ? "label" : partIn(texts[line]!.replace(name, " "));
  if (beside === "own") return undefined;

  const parts = new Map<number, Part>();
  for (let at = line + 1, others = 0; at < after && others < MOST_LINES; at++) {
    if (template.has(page.prints[at]!)) continue;
    const part = partAt(at);
    // A list may show whole posts, headings and all.
    if (part !== "teaser" && page.kinds[at]! & (HEADING | TERM)) break;
    if (part !== "teaser") others++;
    parts.set(at, part);
  }
  if (line - 1 > before && texts[line - 1] && partIn(texts[line - 1]!) === "date") parts.set(line - 1, "date");

  const all = [beside, ...parts.values()];
  const hasTeaser = all.includes("teaser");
  // In a glossary the name is needed beside its definition. After a bare list's last item, the page just goes on.
  const endsBareList = before === line - 1 && !(page.kinds[line]! & (TERM | HEADING));
  const isRemark = (at: number) =>
    parts.get(at) === "own" && !labels.has(page.prints[at]!) && !(page.kinds[at]! & LINKED);
  const isDefined =
    !hasTeaser && !endsBareList && (isRemark(line + 1) || (parts.get(line + 1) === "own" && page.kinds[line]! & TERM));
  const echoes = [...parts].flatMap(([at, part]) => (part === "own" ? [] : [at]));
  return {
    line,
    target,
    echoes: isDefined ? [] : [line, ...echoes],
    hasTeaser,
    quote: quoteOf([...parts].flatMap(([at, part]) => (part === "teaser" ? texts[at]! : []))),
    hasDate: all.includes("date"),
    size: [line, ...(endsBareList ? echoes : parts.keys())].reduce((sum, at) => sum + page.sizes[at]!, 0),
  };
}

function bareEntry(line: number, target: SitePage, size: number): Entry {
  return { line, target, echoes: [line], hasTeaser: false, quote: "", hasDate: false, size };
}

/** Some sites keep their articles under `/topics/`, and those don't start with links. */
function isTermPage({ document, linkLines }: SitePage): boolean {
  return TERM_URL.test(document.url) && linkLines[0]! <= MOST_LINES;
}

const quoteOf = (teaser: string[]): string => essenceOf(teaser.join("").slice(0, LONGEST_QUOTE));

/** Whether two entries have the same words as their teasers, though one may be cut shorter. */
export function quoteAlike({ quote: one }: Entry, { quote: other }: Entry): boolean {
  return one.includes(other.slice(0, PIECE)) || other.includes(one.slice(0, PIECE));
}

/** Tells what a text beside a page's name is to that page. */
function partReader(target: SitePage, quoted: QuotedPages): (text: string) => Part {
  return (text) => {
    if (isDayOf(target, text)) return "date";
    // A count in brackets, or an arrow.
    if (!/\p{L}/u.test(text) && text.length <= PIECE / 2) return "label";
    const opening = quoted.openingOf(target);
    if (text.length >= SHORTEST_TEASER && isCutFrom(opening, essenceOf(text))) return "teaser";
    const year =
      text.length <= LONGEST_BYLINE &&
      !/\p{L}{4}[.!?。]$|\d[.!?。]$/u.test(text) &&
      /(?<!\d)(?:19|20)\d\d(?!\d)/.exec(text)?.[0];
    return year && (target.document.date?.startsWith(year) || opening.slice(0, 400).includes(year)) ? "date" : "own";
  };
}

/** The date is in UTC, and the page may show the day before or after. */
function isDayOf({ document: { date } }: SitePage, text: string): boolean {
  if (!DAY_AND_MONTH.test(text)) return false;
  const day = Number(date?.slice(8, 10));
  return text.match(/\d+/g)!.some((number) => Math.abs(Number(number) - day) <= 1);
}

/** Whether a text stands in another, but for a last piece that says "Read more", or for bits that a theme skipped. */
function isCutFrom(whole: string, text: string): boolean {
  if (text.length < SHORTEST_TEASER) return false;
  if (text.length < PIECE * 2) return whole.includes(text);
  const pieces = Math.floor(text.length / PIECE);
  let missesLeft = Math.floor(pieces / 6);
  for (let at = 0; at < pieces && missesLeft >= 0; at++) {
    if (!whole.includes(text.slice(at * PIECE, (at + 1) * PIECE))) missesLeft--;
  }
  return missesLeft >= 0;
}
