import { addTo } from "../../shared/lists.ts";
import type { Shelf } from "../build/shelf.ts";
import type { Document } from "../documents/document.ts";
import { type Recurrence, recurrenceIn, trimRecurring } from "./boilerplate.ts";
import type { Decision } from "./decision.ts";
import { fingerprint } from "./fingerprint.ts";
import { judgeSite } from "./judge-site.ts";
import { LinkTable } from "./link-table.ts";
import { type SitePage, sizeOf } from "./site-page.ts";
import { takeSketch } from "./sketch.ts";
import type { Standings } from "./standing.ts";
import { type Trimmings, trimmedSections, trimmingKey } from "./trim.ts";
import { Verdicts, type Wishes } from "./verdicts.ts";

interface SiteContext {
  shelf: Shelf;
  /** Without it pages are only held, until their languages are known. */
  judging: boolean;
  wishes: Wishes;
  /** Lives across a dev server's builds. */
  cache: Map<string, unknown> | undefined;
}

export interface JudgedSite {
  /** As they are to be indexed, in order of URL. */
  pages: { document: Document; lang: string }[];
  standings: Standings;
  /** In order of URL. */
  decisions: Decision[];
}

const FIRST_GUESS_AT = 8;

/** The stage between sources and engines. It takes pages one by one, and judges them when it has them all. */
export class WholeSite {
  readonly #context: SiteContext;
  readonly #pages = new Map<string, SitePage[]>();
  readonly #links = new LinkTable();
  readonly #trimmings: Trimmings;
  /** Each language's boilerplate, by the pages so far. It saves work, and never changes the outcome. */
  readonly #guesses = new Map<string, Recurrence>();

  constructor(context: SiteContext) {
    this.#context = context;
    this.#trimmings = (context.cache?.get("trimmings") as Trimmings | undefined) ?? new WeakMap();
    context.cache?.set("trimmings", this.#trimmings);
  }

  add(given: Document, likelyLang: string): SitePage {
    const { shelf } = this.#context;
    const { links, opening, ...outline } = takeSketch(given);
    const page = {
      ...outline,
      document: shelf.document(given, sizeOf(outline)),
      titlePrint: fingerprint(given.title),
      lang: likelyLang,
      links: this.#links.numbersOf(links),
      opening: shelf.text(opening),
    };
    addTo(this.#pages, likelyLang, page);
    return page;
  }

  /** The last page that was added, as it will probably be indexed. */
  likely(page: SitePage): Document {
    if (!this.#context.judging) return page.document;
    const soFar = this.#pages.get(page.lang)!;
    if (soFar.length >= FIRST_GUESS_AT && Number.isInteger(Math.log2(soFar.length))) {
      this.#guesses.set(page.lang, recurrenceIn(soFar));
    }
    const verdicts = new Verdicts(this.#context.wishes);
    trimRecurring(page, this.#guesses.get(page.lang) ?? new Map(), verdicts);
    return this.#trimmed(page, verdicts);
  }

  finish(languageOf: (document: Document) => string): JudgedSite {
    const all = [...this.#pages.values()].flat().sort((a, b) => compare(a.document.url, b.document.url));
    this.#pages.clear();
    for (const page of all) page.lang = languageOf(page.document);
    const verdicts = new Verdicts(this.#context.wishes);
    const standings = this.#context.judging ? judgeSite(all, this.#links.resolve(all), verdicts) : new Map();
    const pages = all.filter((page) => !verdicts.isLeftOut(page));
    return {
      pages: pages.map((page) => ({ document: this.#trimmed(page, verdicts), lang: page.lang })),
      standings,
      decisions: all.flatMap((page) => verdicts.decisionsOn(page)),
    };
  }

  #trimmed(page: SitePage, verdicts: Verdicts): Document {
    const { document } = page;
    const fates = verdicts.fatesOf(page);
    const key = trimmingKey(fates);
    if (!fates || !key) return document;
    const last = this.#trimmings.get(document);
    if (last?.key === key) return last.trimmed;
    const trimmed = this.#context.shelf.derived(document, (sections) => trimmedSections(sections, fates));
    this.#trimmings.set(document, { key, trimmed });
    return trimmed;
  }
}

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
