import { ByteBuffer } from "../byte-buffer.ts";
import { writePosting } from "../words/write-posting.ts";

/** One page's share of the index, as bytes. */
export interface PageWords {
  /** For each of its spellings: the id, and the byte lengths of its posting and of its positions. */
  terms: Uint8Array;
  postings: Uint8Array;
  positions: Uint8Array;
}

const [SPELLING, NEXT, POSITION, PASSAGE, FREQUENCY, PROMINENCE, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

/** In choosing a passage, no number of mentions outweighs the place that defines the word. */
const PASSAGE_PROMINENCE = 40;

/** Every word of the page being read, each linked to the next of its spelling. One serves all pages in turn. */
export class Occurrences {
  private rows = new Float64Array(1024 * FIELDS);
  // Row 0 stands for none.
  private end = FIELDS;
  private titleEnd = 0;
  private leadEnd = 0;
  /** By spelling id. */
  private lastRows = new Int32Array(1024);
  private readonly firstRows: number[] = [];
  private readonly terms = new ByteBuffer();
  private readonly postings = new ByteBuffer();
  private readonly positions = new ByteBuffer();

  /** Occurrences come in reading order. */
  add(spelling: number, position: number, passage: number, frequency: number, prominence: number): void {
    if (!frequency) return;
    if (this.end === this.rows.length) this.rows = copied(this.rows, new Float64Array(this.end * 2));
    if (spelling >= this.lastRows.length) this.lastRows = copied(this.lastRows, new Int32Array(spelling * 2));
    const { rows, lastRows, end: row } = this;
    if (lastRows[spelling]) rows[lastRows[spelling] + NEXT] = row;
    else this.firstRows.push(row);
    lastRows[spelling] = row;
    rows[row + SPELLING] = spelling;
    rows[row + NEXT] = 0;
    rows[row + POSITION] = position;
    rows[row + PASSAGE] = passage;
    rows[row + FREQUENCY] = frequency;
    rows[row + PROMINENCE] = prominence;
    this.end += FIELDS;
  }

  /** All that was added so far is the title. */
  endTitle(): void {
    this.titleEnd = this.leadEnd = this.end;
  }

  /** All that was added since the title is the lead. */
  extendLead(): void {
    this.leadEnd = this.end;
  }

  /** Sums up the page, and starts afresh. */
  take(frequencyFactor: number): PageWords {
    const { terms, postings, positions } = this;
    for (const row of this.firstRows) {
      const spelling = this.rows[row + SPELLING]! | 0;
      const postingStart = postings.length;
      const positionsStart = positions.length;
      this.writePosting(row, frequencyFactor);
      this.writePositions(row);
      terms.varint(spelling);
      terms.varint(postings.length - postingStart);
      terms.varint(positions.length - positionsStart);
      this.lastRows[spelling] = 0;
    }
    this.firstRows.length = 0;
    this.end = FIELDS;
    return { terms: terms.take(), postings: postings.take(), positions: positions.take() };
  }

  private writePosting(first: number, frequencyFactor: number): void {
    const { rows } = this;
    let frequency = 0;
    let prominence = 0;
    let inLead = false;
    let passage = -1;
    let second = -1;
    let bestWorth = -1;
    let secondWorth = -1;
    for (let row = first; row; ) {
      const current = rows[row + PASSAGE]! | 0;
      let worth = 0;
      let ownProminence = 0;
      for (; row && rows[row + PASSAGE] === current; row = rows[row + NEXT]! | 0) {
        inLead ||= row >= this.titleEnd && row < this.leadEnd;
        frequency += rows[row + FREQUENCY]!;
        ownProminence = Math.max(ownProminence, rows[row + PROMINENCE]!);
        worth += rows[row + FREQUENCY]! / (1 + worth);
      }
      prominence = Math.max(prominence, ownProminence);
      worth += ownProminence * PASSAGE_PROMINENCE;
      if (worth > bestWorth) {
        second = passage;
        secondWorth = bestWorth;
        passage = current;
        bestWorth = worth;
      } else if (worth > secondWorth) {
        second = current;
        secondWorth = worth;
      }
    }
    writePosting(this.postings, {
      frequency: frequency * frequencyFactor,
      prominence,
      inTitle: first < this.titleEnd,
      inLead,
      linked: 0,
      named: 0,
      passage,
      second: second < 0 ? undefined : second,
    });
  }

  private writePositions(first: number): void {
    const { rows } = this;
    for (let row = first, previous = 0; row; ) {
      const position = rows[row + POSITION]! | 0;
      // A word may have the same part twice.
      while (row && rows[row + POSITION] === position) row = rows[row + NEXT]! | 0;
      this.positions.varint((position - previous) * 2 + (row ? 1 : 0));
      previous = position;
    }
  }
}

function copied<List extends Float64Array | Int32Array>(from: List, into: List): List {
  into.set(from);
  return into;
}
