import { addTo } from "../../shared/lists.ts";
import type { Decision } from "./decision.ts";
import type { SitePage } from "./site-page.ts";
import { WEIGHTED } from "./sketch.ts";
import type { Standing } from "./standing.ts";

// What becomes of a line: 0 if it is kept. In any other, links don't count.
/** Indexed in full at the author's wish, though it belongs elsewhere. */
const SPARED = 1;
/** Indexed with little weight. */
export const MUTED = 2;
export const DROPPED = 3;

const REMEDY = "data-sitesift-keep";

type Lowering = Pick<Standing, "role" | "worth" | "worthByName">;

/** What the options say of a page, by its URL. */
export interface Wishes {
  isBoosted(url: string): boolean;
  /** The author has chosen it, by a pin or a glob. */
  isWanted(url: string): boolean;
}

/** What has been decided about each page. The author's own marks and wishes overrule it here, and nowhere else. */
export class Verdicts {
  readonly #decisions = new Map<SitePage, Decision[]>();
  readonly #wishes: Wishes;
  readonly #fates = new Map<SitePage, Uint8Array>();
  readonly #lowered = new Map<SitePage, Lowering>();
  readonly #leftOut = new Set<SitePage>();

  constructor(wishes: Wishes) {
    this.#wishes = wishes;
  }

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
    if (changed) this.#record(page, "trimmed", reason);
  }

  /** Of several reasons to lower a page, the first counts. */
  lower(page: SitePage, lowering: Lowering, reason: string): void {
    if (this.#isFavoured(page) || this.#lowered.has(page)) return;
    this.#lowered.set(page, lowering);
    this.#record(page, "lowered", reason);
  }

  /** Returns whether the copy is folded. It must not lift its original's row, so it is worth less than that. */
  fold(copy: SitePage, original: SitePage, worth: number, reason: string): boolean {
    if (copy.document.clues?.keep || (this.#isFavoured(copy) && !this.#isFavoured(original))) return false;
    const theirs = this.#lowered.get(original);
    this.#lowered.set(copy, { role: "copy", worth: worth * (theirs?.worth ?? 1), worthByName: theirs?.worthByName });
    this.#record(copy, "folded", reason, original.document.url);
    return true;
  }

  /** Returns whether the page is left out. */
  leaveOut(page: SitePage, reason: string): boolean {
    const { url, clues } = page.document;
    if (this.#isFavoured(page) || clues?.marked || this.#wishes.isWanted(url)) return false;
    this.#leftOut.add(page);
    this.#record(page, "left out", reason);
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

  decisionsOn(page: SitePage): Decision[] {
    const made = this.#decisions.get(page) ?? [];
    return this.isLeftOut(page) ? made.filter(({ outcome }) => outcome === "left out") : made;
  }

  #isFavoured({ document: { url, clues, boost = 1 } }: SitePage): boolean {
    return clues?.keep || boost > 1 || this.#wishes.isBoosted(url);
  }

  #record(page: SitePage, outcome: Decision["outcome"], reason: string, into?: string): void {
    if (this.decisionsOn(page).some((made) => made.outcome === outcome && made.reason === reason)) return;
    addTo(this.#decisions, page, { url: page.document.url, outcome, reason, ...(into && { into }), remedy: REMEDY });
  }
}
