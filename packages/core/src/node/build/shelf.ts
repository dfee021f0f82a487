import { detached } from "../documents/detached.ts";
import type { Document, Section } from "../documents/document.ts";
import { type Spool, type Ticket, textOf } from "./spool.ts";

/** Up to this much text, a site's pages stay the objects that they are. */
const CHARACTERS_KEPT_WHOLE = 10_000_000;

/** Holds pages until the whole site has been read. A large site's text waits in the spool. */
export class Shelf {
  readonly #spool: Spool | undefined;
  #charactersLeft: number;
  /** The sections that were last put away or asked for, since a page is read several times in a row. */
  #atHand: { owner: Document; sections: Section[] } | undefined;

  /** Without a spool, everything stays in memory. */
  constructor(spool: Spool | undefined, characters = CHARACTERS_KEPT_WHOLE) {
    this.#spool = spool;
    this.#charactersLeft = characters;
  }

  /** An equal document that is cheap to keep. `size` is the length of its text. */
  document(document: Document, size: number): Document {
    this.#charactersLeft -= size;
    if (!this.#spool || this.#charactersLeft >= 0) return document;
    const { sections, ...fields } = document;
    const shelved = this.#fetchingSections(fields, this.#spool.putAside(JSON.stringify(sections)));
    this.#atHand = { owner: shelved, sections };
    return shelved;
  }

  /** A document with other sections, which are made when they are needed. */
  derived(document: Document, derive: (sections: Section[]) => Section[]): Document {
    const get = () => derive(document.sections);
    if (!Object.getOwnPropertyDescriptor(document, "sections")?.get) return { ...document, sections: get() };
    return Object.defineProperties(
      {},
      { ...Object.getOwnPropertyDescriptors(document), sections: { get, enumerable: true } },
    ) as Document;
  }

  text(text: string): () => string {
    return this.#spool && this.#charactersLeft < 0 ? decoding(this.#spool.putAside(text)) : holding(text);
  }

  // A method of its own, so that the getter's scope does not hold on to the sections.
  #fetchingSections(fields: Omit<Document, "sections">, ticket: Ticket): Document {
    const get = () => {
      if (this.#atHand?.owner !== owner) this.#atHand = { owner, sections: JSON.parse(textOf(ticket)) };
      return this.#atHand.sections;
    };
    const owner = Object.defineProperty(detached(fields), "sections", { get, enumerable: true }) as Document;
    return owner;
  }
}

const decoding = (ticket: Ticket) => () => textOf(ticket);
const holding = (text: string) => () => text;
