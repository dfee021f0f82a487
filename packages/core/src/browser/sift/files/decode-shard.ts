import { ByteReader } from "../../../shared/sift/byte-reader.ts";
import type { Posting } from "../../../shared/sift/postings.ts";

/** One spelling, as a shard or a summary holds it. */
export interface Word {
  spelling: string;
  key: string;
  /** Empty where the file only names the word: its postings are in its own shard. */
  postings: Posting[];
  /** The shard that it was read from. A summary's words have none, and so no positions. */
  shard: number | undefined;
  /** Filled in when first needed. */
  root?: string;
}

/** A word's positions, by page. */
export type Positions = Map<number, number[]>;

export function decodeWords(bytes: Uint8Array, keyOf: (spelling: string) => string, shard?: number): Word[] {
  const reader = new ByteReader(bytes);
  const length = reader.varint();
  const text = new TextDecoder().decode(bytes.subarray(reader.at, reader.at + length));
  reader.at += length;
  return (text ? text.split("\n") : []).map((spelling) => ({
    spelling,
    key: keyOf(spelling),
    postings: reader.postings(reader.varint()),
    shard,
  }));
}

/** By spelling. The file has no names or counts of its own: it follows the order of the shard's postings. */
export function decodePositions(bytes: Uint8Array, words: Word[]): Map<string, Positions> {
  const reader = new ByteReader(bytes);
  return new Map(
    words.map(({ spelling, postings }) => [spelling, new Map(postings.map(({ page }) => [page, reader.positions()]))]),
  );
}
