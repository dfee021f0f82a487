import { HAS_MARKS, HAS_PASSAGE, HAS_SECOND, LEVEL_MASK, type Posting, weightsOf } from "./postings.ts";

/** Reads the numbers of a shard. It throws at the end of the bytes, so no damaged count can make it run on. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
    private readonly decode = weightsOf,
  ) {}

  byte(): number {
    if (this.at >= this.bytes.length) throw new RangeError("the data ends early");
    return this.bytes[this.at++]!;
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      value |= (byte & 127) << shift;
      if (byte < 128) return value >>> 0;
    }
  }

  postings(count: number): Posting[] {
    const postings: Posting[] = [];
    while (postings.length < count) postings.push(this.posting(postings.at(-1)?.page ?? 0));
    return postings;
  }

  posting(previousPage: number): Posting {
    return this.postingBody(previousPage + this.varint());
  }

  /** All of a posting that follows its page. */
  postingBody(page: number): Posting {
    const flags = this.byte();
    const marks = flags & HAS_MARKS ? this.varint() : 0;
    const { frequency, prominence, inTitle, inLead, linked, named, defines } = this.decode(flags & LEVEL_MASK, marks);
    const passage = flags & HAS_PASSAGE ? this.varint() : 0;
    if (flags & HAS_SECOND) this.varint();
    return { page, frequency, prominence, inTitle, inLead, linked, named, defines, passage };
  }

  skipPostings(count: number): void {
    for (let left = count; left--; ) {
      this.varint();
      // Each flag stands for one more number.
      for (let flags = this.byte() & ~LEVEL_MASK; flags; flags &= flags - 1) this.varint();
    }
  }

  /** Steps over one posting's positions, and returns where they start. */
  skipPositions(): number {
    const start = this.at;
    while (this.varint() & 1);
    return start;
  }

  /** One posting's positions: gaps, doubled, plus one where another follows. */
  positions(): number[] {
    const positions: number[] = [];
    for (let position = 0, more = 1; more; ) {
      const code = this.varint();
      position += code >>> 1;
      more = code & 1;
      positions.push(position);
    }
    return positions;
  }
}
