import type { Passage } from "../../../../shared/sift/passage.ts";
import type { Block, Document } from "../../../documents/document.ts";
import { ByteBuffer } from "../byte-buffer.ts";
import {
  type FieldWeight,
  type FieldWeights,
  LEAD_SHARE,
  LINK_FREQUENCY,
  lengthFactor,
  PART_FREQUENCY,
  SHARE_POWER,
} from "./field-weights.ts";
import { PassageCutter } from "./passage-cutter.ts";
import type { Tally } from "./tally.ts";
import type { Chunk, Vocabulary } from "./vocabulary.ts";

/** All that the index needs of one page. It depends on no other page, so a dev server can keep it. */
export interface AnalysedPage {
  /** For each of its spellings: the tally's id, and the byte lengths of its posting and of its positions. */
  terms: Uint8Array;
  postings: Uint8Array;
  positions: Uint8Array;
  /** Each as JSON. */
  passages: Uint8Array[];
}

const MAX_LABEL_WORDS = 16;
const MAX_TERM_HEADING = 100;
/** Keeps phrases from matching across blocks, and makes words of different blocks less near. */
const BLOCK_GAP = 2;
/** "4.2. ", "B.1. " or "Chapter 12. ": no part of what a heading is about. */
const SECTION_NUMBER = /^(?:\p{Lu}\p{Ll}+ )?(?:[A-Z]|[IVX]+|\d+)\.(?:\d+\.)*\s+(?=\S)/u;

const [terms, postings, positions] = [new ByteBuffer(), new ByteBuffer(), new ByteBuffer()];

export function analysePage(document: Document, vocabulary: Vocabulary, weights: FieldWeights): AnalysedPage {
  const reader = new PageReader(vocabulary, weights);
  reader.read(document);
  const factor = lengthFactor(reader.words) * linkListFactor(document);
  for (const tally of reader.tallies) {
    const [postingStart, positionsStart] = [postings.length, positions.length];
    tally.flush(factor, postings, positions);
    terms.varint(tally.id);
    terms.varint(postings.length - postingStart);
    terms.varint(positions.length - positionsStart);
  }
  const { url, title, description, date, tags, image, collection } = document;
  const meta = { ...document.meta, description, date, tags: tags.length ? tags : undefined, image, collection };
  return {
    terms: terms.take(),
    postings: postings.take(),
    positions: positions.take(),
    passages: reader.cutter.passages.map((sections) =>
      Buffer.from(JSON.stringify([url, title, meta as Passage[2], ...sections] satisfies Passage)),
    ),
  };
}

/** A page that is mostly links is a way to other pages, and seldom what the reader wants. */
function linkListFactor({ sections }: Document): number {
  let [linked, all] = [0, 1];
  for (const { blocks } of sections) {
    for (const block of blocks) {
      linked += block.linked ?? 0;
      all += block.text.length;
    }
  }
  return Math.min(1, Math.max(0.2, 2 - (2.4 * linked) / all));
}

class PageReader {
  readonly tallies: Tally[] = [];
  readonly cutter = new PassageCutter();
  words = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly weights: FieldWeights,
  ) {}

  read({ title, description, tags, sections }: Document): void {
    const { weights, cutter } = this;
    this.label(title, weights.title);
    for (const tally of this.tallies) tally.inTitle = true;
    for (const tag of tags) this.label(tag, weights.tag);
    if (description) this.text(description, weights.description.frequency, false);
    for (const { heading, anchor, blocks } of sections) {
      cutter.startSection(heading, anchor ?? "");
      if (heading) this.label(heading, weights.heading);
      for (const block of blocks) if (block.weight !== 0) this.block(block);
    }
  }

  private block({ text, role, anchor, linked = 0, weight = 1 }: Block): void {
    const { weights, cutter } = this;
    const linkShare = Math.min(1, linked / (text.length || 1));
    // Weights are quadratic, as Pagefind's are, so that a site's attributes keep their meaning.
    const scale = weight * weight * (1 - linkShare * (1 - LINK_FREQUENCY));
    const ownSection = role === "term" && anchor && text.length <= MAX_TERM_HEADING;
    if (ownSection) cutter.startSection(text, anchor);
    else cutter.startBlock();
    if (role === "term" && text.length <= MAX_TERM_HEADING * 3) {
      if (!ownSection) cutter.addText(text);
      // A linked term is an entry in a table of contents: the definition is on the other page.
      this.label(text, {
        frequency: weights.term.frequency * scale,
        prominence: weights.term.prominence * (1 - linkShare),
      });
    } else this.text(text, (role === "code" ? weights.code : weights.text).frequency * scale, true);
  }

  /** Running text, which is most of any site: this loop sets the speed of a build. */
  private text(text: string, frequency: number, shown: boolean): void {
    const { cutter, vocabulary } = this;
    let { position, current, limit } = cutter;
    let pieceStart = 0;
    for (let start = 0; start < text.length; ) {
      let end = text.indexOf(" ", start);
      if (end < 0) end = text.length;
      const chunk = vocabulary.chunk(text.slice(start, end));
      for (const token of chunk.tokens) {
        if (shown && position + token.position >= limit && token.kind !== "part") {
          cutter.addText(text.slice(pieceStart, start + token.start).trimEnd());
          pieceStart = start + token.start;
          cutter.cut();
          ({ current, limit } = cutter);
        }
        const worth = token.kind === "part" ? frequency * PART_FREQUENCY : frequency;
        this.count(token.tally, position + token.position, current, worth, 0);
      }
      position += chunk.positions;
      start = end + 1;
    }
    if (shown) cutter.addText(text.slice(pieceStart));
    this.advance(position);
  }

  /** A title, heading, tag or defined term: the fewer its words, the more the page is about each. */
  private label(text: string, { frequency, prominence }: FieldWeight): void {
    const number = SECTION_NUMBER.exec(text)?.[0] ?? "";
    if (number) this.text(number, frequency, false);
    const chunks = text
      .slice(number.length)
      .split(" ")
      .map((chunk) => this.vocabulary.chunk(chunk));
    const length = chunks.reduce((sum, chunk) => sum + chunk.positions, 0);
    const { position: first, current } = this.cutter;
    const whole = this.wholeLabel(chunks);
    if (whole) this.count(whole, first, current, frequency, prominence);
    let position = first;
    for (const chunk of chunks) {
      for (const { kind, tally, size, position: offset } of chunk.tokens) {
        // In "open(file, mode)" or "timeout (integer)", the first word is the one being defined.
        const leads = position === first && kind !== "part" && /^\S+ ?[(:]/.test(text);
        const share = Math.max(size / length, leads ? LEAD_SHARE : 0) ** SHARE_POWER;
        const worth = kind === "part" ? frequency * PART_FREQUENCY : frequency;
        this.count(tally, position + offset, current, worth, prominence * share);
      }
      position += chunk.positions;
    }
    this.advance(position);
  }

  private wholeLabel(chunks: Chunk[]): Tally | undefined {
    const words = chunks.flatMap(({ tokens }) => tokens.filter(({ kind }) => kind === "word"));
    if (words.length < 2 || words.length > MAX_LABEL_WORDS) return undefined;
    return this.vocabulary.tally(words.map(({ tally }) => tally.spelling).join(" "));
  }

  private count(tally: Tally, position: number, passage: number, frequency: number, prominence: number): void {
    if (!frequency) return;
    if (!tally.count) this.tallies.push(tally);
    tally.add(position, passage, frequency, prominence);
  }

  private advance(position: number): void {
    this.words += position - this.cutter.position;
    this.cutter.position = position + BLOCK_GAP;
  }
}
