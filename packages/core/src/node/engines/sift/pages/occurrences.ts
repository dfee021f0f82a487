import { ByteBuffer } from "../byte-buffer.ts";
import { writePosting } from "../words/write-posting.ts";

/** One page's share of the index, as bytes. */
export interface PageWords {
  /** For each of its spellings: the id, and the byte lengths of its posting and of its positions. */
  terms: Uint8Array;
  postings: Uint8Array;
  positions: Uint8Array;
}

const FIRST_ROWS = 1024;

/** In choosing a passage, no number of mentions outweighs the place that defines the word. */
const PASSAGE_PROMINENCE = 40;

/** Every word of the page being read, each linked to the next of its spelling. One serves all pages in turn. */
export class Occurrences {
  // A row is one occurrence, and each of these lists has an item for it. Row 0 stands for none.
  private nextRows = new Int32Array(FIRST_ROWS);
  private places = new Int32Array(FIRST_ROWS);
  private passages = new Int32Array(FIRST_ROWS);
  private frequencies = new Float64Array(FIRST_ROWS);
  private prominences = new Float64Array(FIRST_ROWS);
  private end = 1;
  private titleEnd = 0;
  private leadEnd = 0;
  /** By spelling id. */
  private lastRows = new Int32Array(1024);
  /** The page's spellings as they were met, and the first row of each. */
  private readonly spellings: number[] = [];
  private readonly firstRows: number[] = [];
  /** The passage in which a spelling has its definition. */
  private readonly definitions = new Map<number, number>();
  private readonly terms = new ByteBuffer();
  private readonly postings = new ByteBuffer();
  private readonly positions = new ByteBuffer();

  /** Occurrences come in reading order. */
  add(spelling: number, position: number, passage: number, frequency: number, prominence: number): void {
    if (!frequency) return;
    if (this.end === this.nextRows.length) this.grow();
    if (spelling >= this.lastRows.length) this.lastRows = copied(this.lastRows, new Int32Array(spelling * 2));
    const row = this.end++;
    const lastRow = this.lastRows[spelling]!;
    if (lastRow) this.nextRows[lastRow] = row;
    else {
      this.spellings.push(spelling);
      this.firstRows.push(row);
    }
    this.lastRows[spelling] = row;
    this.nextRows[row] = 0;
    this.places[row] = position;
    this.passages[row] = passage;
    this.frequencies[row] = frequency;
    this.prominences[row] = prominence;
  }

  /** The page is the reference for this name. */
  define(spelling: number, passage: number): void {
    if (!this.definitions.has(spelling)) this.definitions.set(spelling, passage);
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
    for (let at = 0; at < this.spellings.length; at++) {
      const spelling = this.spellings[at]!;
      const row = this.firstRows[at]!;
      const postingStart = postings.length;
      const positionsStart = positions.length;
      this.writePosting(row, frequencyFactor, this.definitions.get(spelling));
      this.writePositions(row);
      terms.varint(spelling);
      terms.varint(postings.length - postingStart);
      terms.varint(positions.length - positionsStart);
      this.lastRows[spelling] = 0;
    }
    this.spellings.length = this.firstRows.length = 0;
    this.definitions.clear();
    this.end = 1;
    return { terms: terms.take(), postings: postings.take(), positions: positions.take() };
  }

  private grow(): void {
    const rows = this.end * 2;
    this.nextRows = copied(this.nextRows, new Int32Array(rows));
    this.places = copied(this.places, new Int32Array(rows));
    this.passages = copied(this.passages, new Int32Array(rows));
    this.frequencies = copied(this.frequencies, new Float64Array(rows));
    this.prominences = copied(this.prominences, new Float64Array(rows));
  }

  private writePosting(first: number, frequencyFactor: number, definedIn: number | undefined): void {
    const { nextRows, passages, frequencies, prominences } = this;
    let frequency = 0;
    let prominence = 0;
    let inLead = false;
    let passage = -1;
    let bestWorth = -1;
    for (let row = first; row; ) {
      const current = passages[row]!;
      let worth = 0;
      let ownProminence = 0;
      for (; row && passages[row] === current; row = nextRows[row]!) {
        inLead ||= row >= this.titleEnd && row < this.leadEnd;
        frequency += frequencies[row]!;
        ownProminence = Math.max(ownProminence, prominences[row]!);
        worth += frequencies[row]! / (1 + worth);
      }
      prominence = Math.max(prominence, ownProminence);
      worth += ownProminence * PASSAGE_PROMINENCE;
      if (worth > bestWorth) {
        passage = current;
        bestWorth = worth;
      }
    }
    writePosting(this.postings, {
      frequency: frequency * frequencyFactor,
      prominence,
      inTitle: first < this.titleEnd,
      inLead,
      linked: 0,
      named: 0,
      defines: definedIn !== undefined,
      passage: definedIn ?? passage,
    });
  }

  private writePositions(first: number): void {
    const { nextRows, places } = this;
    for (let row = first, previous = 0; row; ) {
      const position = places[row]!;
      // A word may have the same part twice.
      while (row && places[row] === position) row = nextRows[row]!;
      this.positions.varint((position - previous) * 2 + (row ? 1 : 0));
      previous = position;
    }
  }
}

function copied<List extends Float64Array | Int32Array>(from: List, into: List): List {
  into.set(from);
  return into;
}
