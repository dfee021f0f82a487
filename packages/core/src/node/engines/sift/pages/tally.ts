import type { ByteBuffer } from "../byte-buffer.ts";
import { writePosting } from "../words/write-posting.ts";

/** One spelling of the site, and its running totals on the page being read. Pages share it, to spare the collector. */
export class Tally {
  frequency = 0;
  prominence = 0;
  inTitle = false;
  passage = 0;
  second: number | undefined = undefined;
  /** How many of `positions` belong to this page; 0 between pages. */
  count = 0;
  private positions: number[] = [];
  private current = 0;
  private currentWorth = 0;
  private bestWorth = -1;
  private secondWorth = -1;

  constructor(
    readonly id: number,
    readonly spelling: string,
  ) {}

  /** Occurrences come in reading order. */
  add(position: number, passage: number, frequency: number, prominence: number): void {
    if (!this.count) this.current = passage;
    else if (passage !== this.current) this.closePassage(passage);
    if (!this.count || this.positions[this.count - 1] !== position) this.positions[this.count++] = position;
    this.frequency += frequency;
    if (prominence > this.prominence) this.prominence = prominence;
    // Mentions add up ever more slowly, so that no number of them outweighs the place that defines the word.
    this.currentWorth += frequency / (1 + this.currentWorth) + prominence * 20;
  }

  /** Writes the page's posting and positions, and starts afresh. */
  flush(lengthFactor: number, postings: ByteBuffer, positions: ByteBuffer): void {
    this.closePassage(0);
    this.frequency *= lengthFactor;
    writePosting(postings, this);
    for (let at = 0, previous = 0; at < this.count; at++) {
      const position = this.positions[at]!;
      positions.varint((position - previous) * 2 + (at + 1 < this.count ? 1 : 0));
      previous = position;
    }
    this.count = this.frequency = this.prominence = 0;
    this.bestWorth = this.secondWorth = -1;
    this.inTitle = false;
    this.second = undefined;
  }

  private closePassage(next: number): void {
    if (this.currentWorth > this.bestWorth) {
      if (this.bestWorth >= 0) this.second = this.passage;
      this.secondWorth = this.bestWorth;
      this.passage = this.current;
      this.bestWorth = this.currentWorth;
    } else if (this.currentWorth > this.secondWorth) {
      this.second = this.current;
      this.secondWorth = this.currentWorth;
    }
    this.current = next;
    this.currentWorth = 0;
  }
}
