import { primaryLanguage } from "../../shared/language-code.ts";
import type { Document } from "../documents/document.ts";
import type { Spool } from "./spool.ts";

const DEFAULT_LANGUAGE = "en";
// The codes for "undetermined", "several" and "no language".
const NOT_LANGUAGES = new Set(["und", "mul", "zxx"]);
const PAGES_KEPT_WHOLE = 2000;

/** The index that a tag belongs in, unless the tag is missing or names no language. */
function indexLanguage(tag: string | undefined): string | undefined {
  const code = primaryLanguage(tag ?? "");
  return /^[a-z]{2,3}$/.test(code) && !NOT_LANGUAGES.has(code) ? code : undefined;
}

interface SorterContext {
  forceLanguage: string | undefined;
  /** Takes the pages that wait. Without one they all stay the objects that they were. */
  spool: Spool | undefined;
  /** A waiting page and its likely language, so that work on it can start while others are still being read. */
  foresee(document: Document, lang: string): Promise<void> | undefined;
  deliver(document: Document, lang: string): Promise<void>;
}

/** Hands each page on with its index language. A page without one waits until the site's main language is known. */
export class LanguageSorter {
  readonly #pageCounts = new Map<string, number>();
  readonly #waiting: (() => Document)[] = [];
  readonly #context: SorterContext;

  constructor(context: SorterContext) {
    this.#context = context;
  }

  async add(document: Document): Promise<void> {
    const lang = indexLanguage(this.#context.forceLanguage ?? document.lang);
    const spool = this.#waiting.length < PAGES_KEPT_WHOLE ? undefined : this.#context.spool;
    if (lang) await this.#deliver(document, lang);
    else if (spool) this.#waiting.push(spooled(document, spool));
    else {
      this.#waiting.push(() => document);
      await this.#context.foresee(document, this.#main());
    }
  }

  /** Returns how many pages each language has, the main one first. */
  async finish(): Promise<Record<string, number>> {
    const main = this.#main();
    for (const restore of this.#waiting.splice(0)) await this.#deliver(restore(), main);
    return Object.fromEntries(this.#ranked());
  }

  #deliver(document: Document, lang: string): Promise<void> {
    this.#pageCounts.set(lang, (this.#pageCounts.get(lang) ?? 0) + 1);
    return this.#context.deliver(document, lang);
  }

  #main(): string {
    return this.#ranked()[0]?.[0] ?? DEFAULT_LANGUAGE;
  }

  // A tie goes to the default language, then by code, so that the order of pages never decides.
  #ranked(): [lang: string, pages: number][] {
    const tieKey = (lang: string) => (lang === DEFAULT_LANGUAGE ? "" : lang);
    return [...this.#pageCounts].sort((a, b) => b[1] - a[1] || (tieKey(a[0]) < tieKey(b[0]) ? -1 : 1));
  }
}

function spooled(document: Document, spool: Spool): () => Document {
  const ticket = spool.putAside(JSON.stringify(document));
  return () => JSON.parse(ticket().toString());
}
