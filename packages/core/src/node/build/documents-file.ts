import type { Document } from "../documents/document.ts";
import { byUrl, flatDocument } from "../engines/flat-document.ts";
import type { Spool, Ticket } from "./spool.ts";

const ROWS_PER_CHUNK = 256;

/** Gathers `documents.json`, which on a large site is too long for one string. */
export class DocumentsFile {
  readonly #rows: { url: string; json: Ticket }[] = [];
  readonly #spool: Spool;

  constructor(spool: Spool) {
    this.#spool = spool;
  }

  add(document: Document, lang: string): void {
    this.#rows.push({ url: document.url, json: this.#spool.putAside(JSON.stringify(flatDocument(document, lang))) });
  }

  /** One page to a line, so that diffs stay small. */
  *chunks(): Iterable<Uint8Array> {
    const rows = this.#rows.sort(byUrl);
    const [open, between, close] = [Buffer.from("[\n"), Buffer.from(",\n"), Buffer.from("\n]\n")];
    for (let start = 0; start < rows.length; start += ROWS_PER_CHUNK) {
      const batch = rows.slice(start, start + ROWS_PER_CHUNK);
      yield Buffer.concat(batch.flatMap((row, index) => [start + index === 0 ? open : between, row.json()]));
    }
    yield close;
  }
}
