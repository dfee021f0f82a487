// A site has a million words but few different ones, and no token spans a space. So each run of text between spaces
// is analysed once, and then found here. A Map would need a new string for each look-up; this reads the text in place.
//
//   record   length | characters… | positions | token count | tokens…
//   token    spelling id | start | position | kind | size
import type { Language } from "../../../../shared/analysis/language.ts";
import type { Token } from "../../../../shared/analysis/tokenize.ts";
import { hashOf } from "../../../../shared/sift/layout.ts";
import { codeAt } from "../../../documents/code-at.ts";

export const [WORD, COMPOUND, PART] = [0, 1, 2];
const KINDS = { word: WORD, compound: COMPOUND, part: PART, symbol: PART };

export const [SPELLING, START, POSITION, KIND, SIZE, TOKEN_FIELDS] = [0, 1, 2, 3, 4, 5];
/** A token's size is how much text it stands for: this for a word, less for a part, more for a compound. */
export const WORD_SIZE = 1000;

const SLOTS = 2 ** 19;
const MAX_RECORD_CELLS = 2 ** 23;
const SPACE = 32;
/** Scripts without spaces would make a whole paragraph one chunk, with an object for each of its characters. */
const LONGEST_CHUNK = 2000;
const CLAUSE_END = /[\s。，、；！？][^\s。，、；！？]*$/;

export class ChunkTable {
  records = new Int32Array(2 ** 16);
  /** Of the chunk last read: where the next starts, the positions it takes, and its tokens' span in `records`. */
  next = 0;
  positions = 0;
  firstToken = 0;
  endToken = 0;

  private readonly slots = new Int32Array(SLOTS);
  private count = 0;
  // 0 marks an empty slot.
  private used = 1;

  constructor(
    private readonly language: Language,
    private readonly idOf: (spelling: string) => number,
  ) {}

  /** Reads the chunk that starts at `start`. */
  read(text: string, start: number): void {
    let hash = 0;
    let end = start;
    const limit = Math.min(text.length, start + LONGEST_CHUNK);
    for (; end < limit; end++) {
      const code = codeAt(text, end);
      if (code === SPACE) break;
      hash = Math.imul(hash ^ code, 0x9e3779b1) + 1;
    }
    if (end - start === LONGEST_CHUNK && end < text.length) this.readPiece(text.slice(start, end), start);
    else this.find(text, start, end, hash);
  }

  /** Reads an overlong chunk's opening, up to a clause's end. Failing that, the next piece starts at its last word. */
  private readPiece(opening: string, start: number): void {
    const clauseEnd = opening.search(CLAUSE_END) + 1;
    const piece = clauseEnd ? opening.slice(0, clauseEnd) : opening;
    this.find(piece, 0, piece.length, hashOf(piece));
    let length = piece.length;
    if (!clauseEnd) {
      // The last word may be cut short, or lack the other half of its pair.
      const last = this.positions - 1;
      let token = this.endToken;
      while (token > this.firstToken && this.records[token - TOKEN_FIELDS + POSITION] === last) token -= TOKEN_FIELDS;
      const lastStart = token < this.endToken ? this.records[token + START]! : 0;
      if (lastStart > 0) [length, this.endToken, this.positions] = [lastStart, token, last];
    }
    this.next = start + length;
  }

  private find(text: string, start: number, end: number, hash: number): void {
    let slot = (hash ^ (hash >>> 13)) & (SLOTS - 1);
    while (this.slots[slot] && !this.holds(this.slots[slot]!, text, start, end)) slot = (slot + 1) & (SLOTS - 1);
    const head = (this.slots[slot] || this.add(slot, text.slice(start, end))) + 1 + end - start;
    this.next = end + 1;
    this.positions = this.records[head]!;
    this.firstToken = head + 2;
    this.endToken = head + 2 + this.records[head + 1]! * TOKEN_FIELDS;
  }

  private holds(record: number, text: string, start: number, end: number): boolean {
    const { records } = this;
    if (records[record] !== end - start) return false;
    for (let at = start; at < end; at++) if (records[record + 1 + at - start] !== codeAt(text, at)) return false;
    return true;
  }

  private add(slot: number, chunk: string): number {
    if (++this.count > SLOTS / 2 || this.used > MAX_RECORD_CELLS) {
      this.slots.fill(0);
      this.count = this.used = 1;
    }
    const tokens = this.language.tokens(chunk);
    const record = this.used;
    this.reserve(3 + chunk.length + tokens.length * TOKEN_FIELDS);
    const { records } = this;
    let cell = record;
    records[cell++] = chunk.length;
    for (let at = 0, { length } = chunk; at < length; at++) records[cell++] = codeAt(chunk, at);
    records[cell++] = (tokens.findLast(({ kind }) => kind !== "symbol")?.position ?? -1) + 1;
    records[cell++] = tokens.length;
    let word: Token | undefined;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      if (token.kind === "word") word = token;
      records[cell + SPELLING] = this.idOf(token.spelling);
      records[cell + START] = token.start;
      records[cell + POSITION] = token.position;
      records[cell + KIND] = KINDS[token.kind];
      records[cell + SIZE] = sizeOf(tokens, at, word) * WORD_SIZE;
      cell += TOKEN_FIELDS;
    }
    this.used = cell;
    this.slots[slot] = record;
    return record;
  }

  private reserve(cells: number): void {
    if (this.used + cells <= this.records.length) return;
    const larger = new Int32Array((this.used + cells) * 2);
    larger.set(this.records);
    this.records = larger;
  }
}

function sizeOf(tokens: Token[], at: number, word: Token | undefined): number {
  const { kind, start, end } = tokens[at]!;
  if (kind === "word") return 1;
  if (kind === "symbol") return 0.5;
  if (kind === "part") return word ? Math.min(0.8, (end - start) / (word.end - word.start)) : 0;
  let words = 0;
  for (let next = at + 1; (tokens[next]?.start ?? end) < end; next++) if (tokens[next]!.kind === "word") words++;
  return words;
}
