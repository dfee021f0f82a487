// A site may write "login" on one page and "log in" on another. A search for the two words looks up the one by
// itself. For the other way round, "log in" is indexed whole, under the key of "login": no search then fetches more.
import { mayBeOneWord } from "../../../../shared/analysis/open-compound.ts";
import { groupBy } from "../../../../shared/lists.ts";
import { passageOf } from "../../../../shared/sift/layout.ts";
import type { Posting } from "../../../../shared/sift/postings.ts";
import { ByteBuffer } from "../byte-buffer.ts";
import { byKey, type Term } from "../words/invert.ts";
import { writePosting } from "../words/write-posting.ts";
import { TermPages } from "./term-pages.ts";

const PLAIN_WORD = /^\p{Ll}{2,20}$/u;
const MOST_PAGES_READ = 150_000;

interface Pair {
  first: Term;
  second: Term;
  /** Its spellings so far, such as "login", "log-in" and the heading "Log in". */
  known: Term[];
}

type Occurrence = Posting & { positions: number[] };

/** Adds a term for each of the site's words that some page has only as two. */
export function withOpenCompounds(terms: Term[]): Term[] {
  const added: Term[] = [];
  const replaced = new Set<Term>();
  // A common word is in many pairs, and is read once for all of them.
  for (const [commoner, pairs] of groupBy(affordable(pairsAmong(terms)), ({ first, second }) =>
    first.pages > second.pages ? first : second,
  )) {
    const common = new TermPages(commoner);
    for (const pair of pairs) {
      const found = sideBySide(pair, (term) => (term === commoner ? common : new TermPages(term)));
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
  const pairs: Pair[] = [];
  terms.forEach((term, at) => {
    const whole = term.spelling;
    if (!words.has(whole)) return;
    for (let cut = 2; cut < whole.length - 1; cut++) {
      const first = words.get(whole.slice(0, cut));
      const second = first && words.get(whole.slice(cut));
      if (second && mayBeOneWord(first.spelling, second.spelling))
        pairs.push({ first, second, known: withSameKey(terms, at) });
    }
  });
  return pairs;
}

/** On a very large site, the pairs of the commonest words would take longer than all the rest of the index. */
function affordable(pairs: Pair[]): Pair[] {
  const pagesToRead = ({ first, second }: Pair) => Math.min(first.pages, second.pages);
  let left = MOST_PAGES_READ;
  return pairs
    .toSorted((a, b) => pagesToRead(a) - pagesToRead(b))
    .filter((pair) => {
      left -= pagesToRead(pair);
      return left >= 0;
    });
}

/** Terms are sorted by key, so these are neighbours. */
function withSameKey(terms: Term[], at: number): Term[] {
  const { key } = terms[at]!;
  let [first, end] = [at, at + 1];
  while (terms[first - 1]?.key === key) first--;
  while (terms[end]?.key === key) end++;
  return terms.slice(first, end);
}

/** The pair's occurrences, on the pages that have none of its known spellings. */
function sideBySide({ first, second, known }: Pair, pagesOf: (term: Term) => TermPages): Occurrence[] {
  const [before, after] = [pagesOf(first), pagesOf(second)];
  const found: Occurrence[] = [];
  for (const page of (first.pages < second.pages ? before : after).pages) {
    const both = joined(before, after, page);
    if (both) found.push(both);
  }
  const covered = found.length ? known.map(pagesOf) : [];
  return found.filter(({ page }) => covered.every((pages) => pages.placeOf(page) < 0));
}

/** Two words count for no more than the lesser of them. */
function joined(before: TermPages, after: TermPages, page: number): Occurrence | undefined {
  const firstPlace = before.placeOf(page);
  const secondPlace = after.placeOf(page);
  if (firstPlace < 0 || secondPlace < 0) return undefined;
  const firstPositions = before.positionsAt(firstPlace);
  const secondPositions = after.positionsAt(secondPlace);
  const positions = justBefore(firstPositions, secondPositions);
  if (!positions.length) return undefined;
  const [first, second] = [before.postingAt(firstPlace), after.postingAt(secondPlace)];
  const perMention = Math.min(first.frequency / firstPositions.length, second.frequency / secondPositions.length);
  return {
    page,
    positions,
    frequency: positions.length * perMention,
    prominence: Math.min(first.prominence, second.prominence),
    inTitle: first.inTitle && second.inTitle,
    inLead: first.inLead && second.inLead,
    linked: 0,
    named: 0,
    defines: false,
    passage: passageOf(positions[0]!),
  };
}

function justBefore(positions: number[], following: number[]): number[] {
  let next = 0;
  return positions.filter((position) => {
    while (next < following.length - 1 && following[next]! <= position) next++;
    return following[next] === position + 1;
  });
}

function occurrencesOf(term: Term): Occurrence[] {
  const own = new TermPages(term);
  return Array.from(own.pages, (_, place) => ({ ...own.postingAt(place), positions: own.positionsAt(place) }));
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
