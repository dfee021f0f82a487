import type { Decision } from "./decision.ts";
import type { SitePage } from "./site-page.ts";
import { WEIGHTED } from "./sketch.ts";
import type { Standing } from "./standing.ts";

// What becomes of a line. In any but a kept one, links don't count.
export const KEPT = 0;
/** Indexed in full at the author's wish, though it belongs elsewhere. */
export const SPARED = 1;
/** Indexed with little weight. */
export const MUTED = 2;
export const DROPPED = 3;

type Lowering = Pick<Standing, "role" | "worth" | "worthByName">;

const KEEP_PAGE = "data-sitesift-keep";
const KEEP_TEXT = "data-sitesift-body";

/** What has been decided about each page. The author's own marks overrule it here, and nowhere else. */
export class Verdicts {
  readonly decisions: Decision[] = [];
  readonly #fates = new Map<SitePage, Uint8Array>();
  readonly #lowered = new Map<SitePage, Lowering>();
  readonly #leftOut = new Set<SitePage>();

  trim(page: SitePage, lines: Iterable<number>, reason: string, fate: number = DROPPED): void {
    const { keep, marked } = page.document.clues ?? {};
    if (keep) return;
    let changed = false;
    for (const line of lines) {
      if (!this.#fates.has(page)) this.#fates.set(page, new Uint8Array(page.sizes.length));
      const fates = this.#fates.get(page)!;
      const own = marked || page.kinds[line]! & WEIGHTED ? SPARED : fate;
      changed ||= own !== SPARED && own > fates[line]!;
      fates[line] = Math.max(fates[line]!, own);
    }
    if (changed) this.#record(page, "trimmed", reason, KEEP_TEXT);
  }

  /** Of several reasons to lower a page, the first counts. */
  lower(page: SitePage, role: Standing["role"], worth: number, reason: string): void {
    const { clues, boost = 1 } = page.document;
    if (clues?.keep || boost > 1 || this.#lowered.has(page)) return;
    // A tag is named for its subject, so a query for that does not ask for the tag's page.
    this.#lowered.set(page, { role, worth, ...(role === "list" && { worthByName: worth }) });
    this.#record(page, "lowered", reason, KEEP_PAGE);
  }

  /** Returns whether the copy is folded. It must not lift its original's row, so it is worth no more than that. */
  fold(copy: SitePage, original: SitePage, worth: number, reason: string): boolean {
    if (copy.document.clues?.keep) return false;
    const theirs = this.#lowered.get(original);
    this.#lowered.set(copy, { role: "copy", worth: worth * (theirs?.worth ?? 1), worthByName: theirs?.worthByName });
    this.#record(copy, "folded", reason, KEEP_PAGE, original.document.url);
    return true;
  }

  /** Returns whether the page is left out. */
  leaveOut(page: SitePage, reason: string): boolean {
    const { keep, marked } = page.document.clues ?? {};
    if (keep || marked) return false;
    this.#leftOut.add(page);
    this.#record(page, "left out", reason, KEEP_PAGE);
    return true;
  }

  /** A fate for each line, unless all are kept. */
  fatesOf(page: SitePage): Uint8Array | undefined {
    return this.#fates.get(page);
  }

  /** The lines that are the page's own content. */
  ownLines(page: SitePage): number[] {
    const fates = this.#fates.get(page);
    const lines: number[] = [];
    for (let line = 0; line < page.sizes.length; line++) if (page.sizes[line] && !fates?.[line]) lines.push(line);
    return lines;
  }

  loweringOf(page: SitePage): Lowering | undefined {
    return this.#lowered.get(page);
  }

  isLeftOut(page: SitePage): boolean {
    return this.#leftOut.has(page);
  }

  #record({ document }: SitePage, outcome: Decision["outcome"], reason: string, remedy: string, into?: string): void {
    this.decisions.push({ url: document.url, outcome, reason, ...(into && { into }), remedy });
  }
}
