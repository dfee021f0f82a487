// A site may write "login" on one page and "log in" on another. A search for the two words looks up the one by
// itself. For the other way round, "log in" is indexed whole, under the key of "login": no search then fetches more.
import { mayBeOneWord } from "../../../../shared/analysis/open-compound.ts";
import { groupBy } from "../../../../shared/lists.ts";
import { ByteReader } from "../../../../shared/sift/byte-reader.ts";
import { PASSAGE_POSITIONS } from "../../../../shared/sift/layout.ts";
import type { Posting } from "../../../../shared/sift/postings.ts";
import { ByteBuffer } from "../byte-buffer.ts";
import { byKey, type Term } from "../words/invert.ts";
import { writePosting } from "../words/write-posting.ts";

const PLAIN_WORD = /^\p{Ll}{2,20}$/u;

interface Pair {
  first: Term;
  second: Term;
  /** Its spellings so far, such as "login", "log-in" and the heading "Log in". */
  known: Term[];
}

/** Where a term's posting and positions for one page start. */
type Offsets = [posting: number, positions: number];
type Occurrence = Posting & { positions: number[] };

/** Adds a term for each of the site's words that some page has only as two. */
export function withOpenCompounds(terms: Term[]): Term[] {
  const added: Term[] = [];
  const replaced = new Set<Term>();
  // A common word is in many pairs, and is read once for all of them.
  for (const [commoner, pairs] of groupBy(pairsAmong(terms), ({ first, second }) =>
    first.pages > second.pages ? first : second,
  )) {
    const offsets = offsetsOf(commoner);
    for (const pair of pairs) {
      const found = sideBySide(pair, (term) => (term === commoner ? offsets : offsetsOf(term)));
      if (!found.length) continue;
      const spelling = `${pair.first.spelling} ${pair.second.spelling}`;
      const heading = pair.known.find((term) => term.spelling === spelling);
      if (heading) replaced.add(heading);
      added.push(termOf(spelling, pair.known[0]!.key, [...found, ...(heading ? occurrencesOf(heading) : [])]));
    }
  }
  return added.length ? [...terms.filter((term) => !replaced.has(term)), ...added].sort(byKey) : terms;
}

function pairsAmong(terms: Term[]): Pair[] {
  const words = new Map<string, Term>();
  for (const term of terms) if (PLAIN_WORD.test(term.spelling)) words.set(term.spelling, term);
  const byKey = groupBy(terms, ({ key }) => key);
  const pairs: Pair[] = [];
  for (const [whole, { key }] of words) {
    for (let cut = 1; cut < whole.length; cut++) {
      const first = words.get(whole.slice(0, cut));
      const second = first && words.get(whole.slice(cut));
      if (second && mayBeOneWord(first.spelling, second.spelling))
        pairs.push({ first, second, known: byKey.get(key)! });
    }
  }
  return pairs;
}

/** The pair's occurrences, on the pages that have none of its known spellings. */
function sideBySide({ first, second, known }: Pair, offsetsFor: (term: Term) => Map<number, Offsets>): Occurrence[] {
  const [before, after] = [offsetsFor(first), offsetsFor(second)];
  const found: Occurrence[] = [];
  for (const page of (before.size < after.size ? before : after).keys()) {
    if (!before.has(page) || !after.has(page)) continue;
    const both = joined(occurrenceAt(first, page, before.get(page)!), occurrenceAt(second, page, after.get(page)!));
    if (both) found.push(both);
  }
  const covered = found.length ? known.map(offsetsOf) : [];
  return found.filter(({ page }) => !covered.some((pages) => pages.has(page)));
}

/** Two words count for no more than the lesser of them. */
function joined(first: Occurrence, second: Occurrence): Occurrence | undefined {
  let next = 0;
  const positions = first.positions.filter((position) => {
    while (second.positions[next]! <= position) next++;
    return second.positions[next] === position + 1;
  });
  if (!positions.length) return undefined;
  const perMention = ({ frequency, positions: all }: Occurrence) => frequency / all.length;
  return {
    page: first.page,
    positions,
    frequency: positions.length * Math.min(perMention(first), perMention(second)),
    prominence: Math.min(first.prominence, second.prominence),
    inTitle: first.inTitle && second.inTitle,
    inLead: first.inLead && second.inLead,
    linked: 0,
    named: 0,
    passage: Math.floor(positions[0]! / PASSAGE_POSITIONS),
    second: undefined,
  };
}

function offsetsOf(term: Term): Map<number, Offsets> {
  const [postings, positions] = [new ByteReader(term.postings), new ByteReader(term.positions)];
  const offsets = new Map<number, Offsets>();
  let page = 0;
  while (offsets.size < term.pages) {
    page += postings.varint();
    offsets.set(page, [postings.at, positions.skipPositions()]);
    postings.postingBody(page);
  }
  return offsets;
}

function occurrenceAt(term: Term, page: number, [posting, positions]: Offsets): Occurrence {
  return Object.assign(new ByteReader(term.postings, posting).postingBody(page), {
    positions: new ByteReader(term.positions, positions).positions(),
  });
}

function occurrencesOf(term: Term): Occurrence[] {
  return [...offsetsOf(term)].map(([page, offsets]) => occurrenceAt(term, page, offsets));
}

function termOf(spelling: string, key: string, occurrences: Occurrence[]): Term {
  const [postings, positions] = [new ByteBuffer(), new ByteBuffer()];
  occurrences.sort((a, b) => a.page - b.page);
  for (const [at, occurrence] of occurrences.entries()) {
    postings.varint(occurrence.page - (occurrences[at - 1]?.page ?? 0));
    writePosting(postings, occurrence);
    for (const [nth, position] of occurrence.positions.entries()) {
      const gap = position - (occurrence.positions[nth - 1] ?? 0);
      positions.varint(gap * 2 + (nth + 1 < occurrence.positions.length ? 1 : 0));
    }
  }
  return { spelling, key, pages: occurrences.length, postings: postings.take(), positions: positions.take() };
}
