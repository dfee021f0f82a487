import type { Shelf } from "../build/shelf.ts";
import type { Document } from "../documents/document.ts";
import { incomingLinks } from "./incoming-links.ts";
import { LinkTable } from "./link-table.ts";
import type { SitePage } from "./site-page.ts";
import { takeSketch } from "./sketch.ts";
import type { Standings } from "./standing.ts";

/** The stage between sources and engines. It takes pages one by one, and judges them when it has them all. */
export class WholeSite {
  readonly #shelf: Shelf;
  readonly #pages: SitePage[] = [];
  readonly #links = new LinkTable();

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  /** Returns the document as it will probably be indexed, so that work on it can start. */
  add(given: Document, likelyLang: string): Document {
    const { links, opening, ...sketch } = takeSketch(given);
    const size = sketch.sizes.reduce((sum, each) => sum + each, 0);
    const document = this.#shelf.document(given, size);
    this.#pages.push({
      ...sketch,
      document,
      lang: likelyLang,
      links: this.#links.numbersOf(links),
      opening: this.#shelf.text(opening),
    });
    return document;
  }

  finish(languageOf: (document: Document) => string): { pages: SitePage[]; standings: Standings } {
    const pages = this.#pages.splice(0).sort((a, b) => (a.document.url < b.document.url ? -1 : 1));
    for (const page of pages) page.lang = languageOf(page.document);
    const incoming = incomingLinks(pages, this.#links.resolve(pages).links, () => true);
    const standings = new Map([...incoming].map(([page, links]) => [page.document.url, { worth: 1, ...links }]));
    return { pages, standings };
  }
}
