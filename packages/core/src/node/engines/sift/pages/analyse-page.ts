import type { Block, Document } from "../../../documents/document.ts";
import { KIND, PART, POSITION, SIZE, SPELLING, START, TOKEN_FIELDS, WORD, WORD_SIZE } from "./chunk-table.ts";
import {
  type FieldWeight,
  type FieldWeights,
  LEAD_SHARE,
  LINK_FREQUENCY,
  lengthFactor,
  PART_FREQUENCY,
  SHARE_POWER,
} from "./field-weights.ts";
import type { PageWords } from "./occurrences.ts";
import { PassageCutter } from "./passage-cutter.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** All that the index needs of one page. It depends on no other page, so a dev server can keep it. */
export interface AnalysedPage extends PageWords {
  /** Each one's sections, as a JSON list. */
  passages: Uint8Array[];
}

const MAX_LABEL_WORDS = 16;
const MAX_TERM_HEADING = 100;
/** Keeps phrases from matching across blocks, and makes words of different blocks less near. */
const BLOCK_GAP = 2;
/** "4.2. ", "B.1. " or "Chapter 12. ": no part of what a heading is about. */
const SECTION_NUMBER = /^(?:\p{Lu}\p{Ll}+ )?(?:[A-Z]|[IVX]+|\d+)\.(?:\d+\.)*\s+(?=\S)/u;

export function analysePage(document: Document, vocabulary: Vocabulary, weights: FieldWeights): AnalysedPage {
  const reader = new PageReader(vocabulary, weights);
  reader.read(document);
  return {
    ...vocabulary.occurrences.take(lengthFactor(reader.words) * linkListFactor(document)),
    passages: reader.cutter.passages.map((sections) => Buffer.from(JSON.stringify(sections))),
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
  readonly cutter = new PassageCutter();
  words = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly weights: FieldWeights,
  ) {}

  read({ title, description, tags, sections }: Document): void {
    const { weights, cutter } = this;
    this.label(title, weights.title);
    this.vocabulary.occurrences.endTitle();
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
    const { cutter } = this;
    const { chunks, occurrences } = this.vocabulary;
    let { position, current, limit } = cutter;
    let pieceStart = 0;
    for (let start = 0; start < text.length; start = chunks.end + 1) {
      chunks.read(text, start);
      const { records, endToken } = chunks;
      for (let token = chunks.firstToken; token < endToken; token += TOKEN_FIELDS) {
        const isPart = records[token + KIND] === PART;
        const place = position + records[token + POSITION]!;
        if (shown && place >= limit && !isPart) {
          const cut = start + records[token + START]!;
          cutter.addText(text.slice(pieceStart, cut).trimEnd());
          pieceStart = cut;
          cutter.cut();
          ({ current, limit } = cutter);
        }
        occurrences.add(records[token + SPELLING]!, place, current, isPart ? frequency * PART_FREQUENCY : frequency, 0);
      }
      position += chunks.positions;
    }
    if (shown) cutter.addText(text.slice(pieceStart));
    this.advance(position);
  }

  /** A title, heading, tag or defined term: the fewer its words, the more the page is about each. */
  private label(text: string, { frequency, prominence }: FieldWeight): void {
    const number = SECTION_NUMBER.exec(text)?.[0] ?? "";
    if (number) this.text(number, frequency, false);
    const { chunks, occurrences } = this.vocabulary;
    const { position: first, current } = this.cutter;
    const length = this.wholeLabel(text, number.length, frequency, prominence);
    // In "open(file, mode)" or "timeout (integer)", the first word is the one being defined.
    const lead = /^\S+ ?[(:]/.test(text) ? LEAD_SHARE : 0;
    let position = first;
    for (let start = number.length; start < text.length; start = chunks.end + 1) {
      chunks.read(text, start);
      const { records, endToken } = chunks;
      for (let token = chunks.firstToken; token < endToken; token += TOKEN_FIELDS) {
        const isPart = records[token + KIND] === PART;
        const place = position + records[token + POSITION]!;
        const share = Math.max(records[token + SIZE]! / WORD_SIZE / length, position === first && !isPart ? lead : 0);
        const worth = isPart ? frequency * PART_FREQUENCY : frequency;
        occurrences.add(records[token + SPELLING]!, place, current, worth, prominence * share ** SHARE_POWER);
      }
      position += chunks.positions;
    }
    this.advance(position);
  }

  /** Indexes a label of several words as one term, and returns how many positions it takes. */
  private wholeLabel(text: string, from: number, frequency: number, prominence: number): number {
    const { vocabulary, cutter } = this;
    const { chunks } = vocabulary;
    const words: string[] = [];
    let length = 0;
    for (let start = from; start < text.length; start = chunks.end + 1) {
      chunks.read(text, start);
      length += chunks.positions;
      for (let token = chunks.firstToken; token < chunks.endToken; token += TOKEN_FIELDS) {
        if (chunks.records[token + KIND] === WORD) words.push(vocabulary.spellings[chunks.records[token + SPELLING]!]!);
      }
    }
    if (words.length > 1 && words.length <= MAX_LABEL_WORDS) {
      vocabulary.occurrences.add(
        vocabulary.idOf(words.join(" ")),
        cutter.position,
        cutter.current,
        frequency,
        prominence,
      );
    }
    // A lone sign takes none.
    return length || 1;
  }

  private advance(position: number): void {
    this.words += position - this.cutter.position;
    this.cutter.position = position + BLOCK_GAP;
  }
}
