import { ByteReader } from "../../../../shared/sift/byte-reader.ts";
import type { AnalysedPage } from "../pages/analyse-page.ts";
import type { Vocabulary } from "../pages/vocabulary.ts";

/** One spelling across the site. Its bytes are as a shard holds them. */
export interface Term {
  spelling: string;
  key: string;
  pages: number;
  postings: Uint8Array;
  positions: Uint8Array;
}

/** Turns pages' words into words' pages, sorted by key. One pass measures each word, and a second copies. */
export function invert(pages: [id: number, page: AnalysedPage][], { spellings, language }: Vocabulary): Term[] {
  const counts = new Uint32Array(spellings.length);
  const postings = new Regions(spellings.length);
  const positions = new Regions(spellings.length);
  forEachPosting(pages, spellings.length, (term, gap, _page, _postingStart, postingLength, _start, positionsLength) => {
    counts[term]!++;
    postings.measure(term, varintLength(gap) + postingLength);
    positions.measure(term, positionsLength);
  });
  postings.allocate();
  positions.allocate();
  forEachPosting(pages, spellings.length, (term, gap, page, postingStart, postingLength, start, positionsLength) => {
    postings.varint(term, gap);
    postings.copy(term, page.postings, postingStart, postingLength);
    positions.copy(term, page.positions, start, positionsLength);
  });
  return spellings
    .map((spelling, id) => new InvertedTerm(spelling, language.key(spelling), counts[id]!, id, postings, positions))
    .filter((term) => term.pages)
    .sort(byKey);
}

export function byKey(a: Term, b: Term): number {
  return (a.key === b.key ? a.spelling < b.spelling : a.key < b.key) ? -1 : 1;
}

/** A view of bytes outweighs most terms' bytes, so none is kept. */
class InvertedTerm implements Term {
  constructor(
    readonly spelling: string,
    readonly key: string,
    readonly pages: number,
    private readonly id: number,
    private readonly allPostings: Regions,
    private readonly allPositions: Regions,
  ) {}

  get postings(): Uint8Array {
    return this.allPostings.of(this.id);
  }

  get positions(): Uint8Array {
    return this.allPositions.of(this.id);
  }
}

type PostingVisitor = (
  term: number,
  pageGap: number,
  page: AnalysedPage,
  postingStart: number,
  postingLength: number,
  positionsStart: number,
  positionsLength: number,
) => void;

function forEachPosting(pages: [id: number, page: AnalysedPage][], termCount: number, visit: PostingVisitor): void {
  const lastPage = new Uint32Array(termCount);
  for (const [id, page] of pages) {
    const reader = new ByteReader(page.terms);
    for (let postingStart = 0, positionsStart = 0; reader.at < page.terms.length; ) {
      const term = reader.varint();
      const postingLength = reader.varint();
      const positionsLength = reader.varint();
      visit(term, id - lastPage[term]!, page, postingStart, postingLength, positionsStart, positionsLength);
      lastPage[term] = id;
      postingStart += postingLength;
      positionsStart += positionsLength;
    }
  }
}

function varintLength(value: number): number {
  return Math.ceil((32 - Math.clz32(value | 1)) / 7);
}

/** One array of bytes with a region for each term. */
class Regions {
  private bytes = new Uint8Array();
  /** Each region's size while measuring, and then where its next byte goes. */
  private readonly cursors: Uint32Array;

  constructor(count: number) {
    this.cursors = new Uint32Array(count);
  }

  measure(region: number, length: number): void {
    this.cursors[region]! += length;
  }

  allocate(): void {
    let total = 0;
    this.cursors.forEach((size, region) => {
      this.cursors[region] = total;
      total += size;
    });
    this.bytes = new Uint8Array(total);
  }

  varint(region: number, value: number): void {
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.bytes[this.cursors[region]!++] = rest | 128;
    this.bytes[this.cursors[region]!++] = rest;
  }

  copy(region: number, source: Uint8Array, start: number, length: number): void {
    const { bytes, cursors } = this;
    const to = cursors[region]!;
    for (let at = 0; at < length; at++) bytes[to + at] = source[start + at]!;
    cursors[region] = to + length;
  }

  /** Once all are full, each region starts where the one before it ends. */
  of(region: number): Uint8Array {
    return this.bytes.subarray(this.cursors[region - 1] ?? 0, this.cursors[region]);
  }
}
