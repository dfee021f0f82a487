import { ByteReader } from "../../../../shared/sift/byte-reader.ts";
import { linkLevel, type Posting } from "../../../../shared/sift/postings.ts";
import type { IncomingLink } from "../../../site/standing.ts";
import { ByteBuffer } from "../byte-buffer.ts";
import { writePosting } from "../words/write-posting.ts";
import { COMPOUND, KIND, PART, SIZE, SPELLING, TOKEN_FIELDS, WORD, WORD_SIZE } from "./chunk-table.ts";
import type { PageWords } from "./occurrences.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** How many pages link to a page with one spelling: anywhere in the link's text, and as the whole of it. */
interface Credit {
  linked: number;
  named: number;
  /** For a label: the ids of its words. */
  words?: number[];
}

/** A longer link is a sentence about the page, and no name for it. */
const MAX_NAME_WORDS = 6;

const [terms, postings] = [new ByteBuffer(), new ByteBuffer()];

/**
 * The page's words, with what the links to it say of each. A word that only a link has is left out: links change a
 * page's rank, but it is never found by a word that it does not show.
 */
export function creditLinks(page: PageWords, links: IncomingLink[], vocabulary: Vocabulary): PageWords {
  if (links.length === 0) return page;
  const credits = creditsOf(links, vocabulary);
  const shown = new Set<number>();
  const reader = new ByteReader(page.terms);
  for (let start = 0; reader.at < page.terms.length; ) {
    const spelling = reader.varint();
    const end = start + reader.varint();
    const credit = credits.get(spelling);
    const before = postings.length;
    if (credit) {
      shown.add(spelling);
      writePosting(postings, credited(new ByteReader(page.postings, start).postingBody(0), credit));
    } else for (let at = start; at < end; at++) postings.byte(page.postings[at]!);
    addTerm(spelling, postings.length - before, reader.varint());
    start = end;
  }

  const names = [...credits].filter(([id, { words }]) => !shown.has(id) && words?.every((word) => shown.has(word)));
  for (const [spelling, credit] of names) {
    const before = postings.length;
    writePosting(postings, credited(UNMENTIONED, credit));
    addTerm(spelling, postings.length - before, 1);
  }
  // Every posting has a position. A name's is 0, and is never asked for.
  const positions = names.length ? Buffer.concat([page.positions, new Uint8Array(names.length)]) : page.positions;
  return { terms: terms.take(), postings: postings.take(), positions };
}

const UNMENTIONED: Posting = {
  page: 0,
  frequency: 0,
  prominence: 0,
  inTitle: false,
  inLead: false,
  linked: 0,
  named: 0,
  defines: false,
  passage: 0,
};

function credited(posting: Posting, { linked, named }: Credit): Posting {
  return { ...posting, linked: linkLevel(linked), named: linkLevel(named) };
}

function addTerm(spelling: number, postingLength: number, positionsLength: number): void {
  terms.varint(spelling);
  terms.varint(postingLength);
  terms.varint(positionsLength);
}

function creditsOf(links: IncomingLink[], vocabulary: Vocabulary): Map<number, Credit> {
  const credits = new Map<number, Credit>();
  const creditFor = (spelling: number): Credit => {
    if (!credits.has(spelling)) credits.set(spelling, { linked: 0, named: 0 });
    return credits.get(spelling)!;
  };
  for (const { text, pages } of links) {
    const tokens = tokensOf(text, vocabulary);
    const words = tokens.filter(({ kind }) => kind === WORD).map(({ spelling }) => spelling);
    const mentioned = tokens.filter(({ kind }) => kind !== PART).map(({ spelling }) => spelling);
    for (const spelling of new Set(mentioned)) creditFor(spelling).linked += pages;

    const compound = tokens.find(({ kind, size }) => kind === COMPOUND && size === words.length);
    const name = compound?.spelling ?? (words.length === 1 ? words[0] : undefined);
    if (name !== undefined) creditFor(name).named += pages;
    else if (words.length > 1 && words.length <= MAX_NAME_WORDS) {
      const label = creditFor(vocabulary.idOf(words.map((word) => vocabulary.spellings[word]).join(" ")));
      label.named += pages;
      label.words = words;
    }
  }
  return credits;
}

function tokensOf(text: string, { chunks }: Vocabulary): { spelling: number; kind: number; size: number }[] {
  const tokens = [];
  for (let start = 0; start < text.length; start = chunks.next) {
    chunks.read(text, start);
    const { records } = chunks;
    for (let at = chunks.firstToken; at < chunks.endToken; at += TOKEN_FIELDS) {
      tokens.push({
        spelling: records[at + SPELLING]!,
        kind: records[at + KIND]!,
        size: records[at + SIZE]! / WORD_SIZE,
      });
    }
  }
  return tokens;
}
