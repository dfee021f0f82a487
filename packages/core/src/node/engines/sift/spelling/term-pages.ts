import { ByteReader } from "../../../../shared/sift/byte-reader.ts";
import type { Posting } from "../../../../shared/sift/postings.ts";
import type { Term } from "../words/invert.ts";

/** A term's pages in order, with a way to decode what it has on just one of them. */
export class TermPages {
  readonly pages: Uint32Array;
  readonly #postings: ByteReader;
  readonly #positions: ByteReader;
  /** For each page, where its posting and its positions start. */
  readonly #starts: Uint32Array;

  constructor(term: Term) {
    const postings = new ByteReader(term.postings);
    const positions = new ByteReader(term.positions);
    this.pages = new Uint32Array(term.pages);
    this.#starts = new Uint32Array(term.pages * 2);
    for (let at = 0, page = 0; at < term.pages; at++) {
      const start = postings.at;
      page += postings.varint();
      this.pages[at] = page;
      this.#starts[at * 2] = postings.at;
      this.#starts[at * 2 + 1] = positions.skipPositions();
      postings.at = start;
      postings.skipPostings(1);
    }
    this.#postings = postings;
    this.#positions = positions;
  }

  /** A page's place in `pages`, or -1. */
  placeOf(page: number): number {
    let low = 0;
    let high = this.pages.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.pages[middle]! < page) low = middle + 1;
      else high = middle;
    }
    return low < this.pages.length && this.pages[low] === page ? low : -1;
  }

  postingAt(place: number): Posting {
    this.#postings.at = this.#starts[place * 2]!;
    return this.#postings.postingBody(this.pages[place]!);
  }

  positionsAt(place: number): number[] {
    this.#positions.at = this.#starts[place * 2 + 1]!;
    return this.#positions.positions();
  }
}
