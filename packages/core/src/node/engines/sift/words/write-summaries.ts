import { ByteReader } from "../../../../shared/sift/byte-reader.ts";
import {
  ANY_ENDING,
  hasSummary,
  type LanguageTable,
  type ShardFiles,
  SUMMARY_ONLY_LENGTH,
  summaryFile,
} from "../../../../shared/sift/layout.ts";
import { isLabel, roughWorth } from "../../../../shared/sift/postings.ts";
import type { FileSink } from "../../engine-writer.ts";
import { putData } from "../../put-hashed.ts";
import { ByteBuffer } from "../byte-buffer.ts";
import { encodeShard, pointerTo, type ShardTerm } from "./encode-shard.ts";
import type { Term } from "./invert.ts";
import { writePosting } from "./write-posting.ts";

/** A summary lists the best pages only, so a one-letter query costs the same on a site of any size. */
const MAX_PAGES = 2000;
const COMPLETIONS = 10;
/** With up to so many page ids, the summaries of prefixes up to so long are together no larger than a few shards. */
const SHARED_LENGTHS = [
  { ids: 256, length: 9 },
  { ids: 512, length: 1 },
];
/** With fewer shards, a letter's own is soon fetched. */
const MIN_SHARDS_FOR_ONE_FILE = 8;

interface SummaryContext {
  lang: string;
  bounds: string[];
  shards: ShardFiles;
  /** Every page's id is below this. */
  idSpace: number;
  files: FileSink;
}

/**
 * Writes a summary of each prefix that spans too many shards to fetch. It has the form of a shard: the prefix, with
 * each page's best posting for any word that starts with it, then the prefix as a word, and then
 * the names of the commonest words. A small site has the short ones in one file.
 */
export async function writeSummaries(
  terms: Term[],
  { lang, bounds, shards, idSpace, files }: SummaryContext,
): Promise<LanguageTable["summaries"]> {
  const isWorthIt = bounds.length >= MIN_SHARDS_FOR_ONE_FILE;
  const length = isWorthIt ? SHARED_LENGTHS.find(({ ids }) => idSpace <= ids)?.length : undefined;
  const shared: ShardTerm[] = [];
  for (const [prefix, members] of widePrefixes(terms, bounds, !!length)) {
    const make = () => summaryOf(prefix, members, idSpace);
    if (length && prefix.length <= length) shared.push(...make());
    else await files.putPacked(summaryFile(lang, prefix, bounds, shards), () => encodeShard(make()));
  }
  return length ? { length, file: await putData(files, "s", encodeShard(shared)) } : undefined;
}

function summaryOf(prefix: string, members: Term[], idSpace: number): ShardTerm[] {
  const commonest = members.toSorted((a, b) => b.pages - a.pages).slice(0, COMPLETIONS);
  const whole = members.filter(({ key }) => key === prefix && key.length <= SUMMARY_ONLY_LENGTH);
  return [
    union(prefix + ANY_ENDING, members, idSpace),
    ...whole.map((word) => union(word.spelling, [word], idSpace)),
    ...commonest.map(pointerTo),
  ];
}

/** Each prefix that has a summary, with its words. It is one character, or holds several bounds and so starts one. */
function widePrefixes(terms: Term[], bounds: string[], inOneFile: boolean): Map<string, Term[]> {
  const prefixes = new Set(terms.map(({ key }) => key.slice(0, 1)));
  for (const bound of bounds)
    for (let length = 1; length <= bound.length; length++) prefixes.add(bound.slice(0, length));
  const wanted = [...prefixes].filter((prefix) => prefix && hasSummary(bounds, prefix, inOneFile));
  const wide = new Map(wanted.map((prefix): [string, Term[]] => [prefix, []]));
  for (const term of terms.filter(({ spelling }) => !isLabel(spelling))) {
    for (let length = 1; length <= term.key.length; length++) {
      const members = wide.get(term.key.slice(0, length));
      if (!members) break;
      members.push(term);
    }
  }
  return wide;
}

/** Each page's best posting among the members. It goes through most of the index, so it keeps only where each one is. */
function union(spelling: string, members: Term[], idSpace: number): ShardTerm {
  const worths = new Float64Array(idSpace);
  const [memberOf, startOf] = [new Uint32Array(idSpace), new Uint32Array(idSpace)];
  const pages: number[] = [];
  members.forEach((term, member) => {
    const reader = new ByteReader(term.postings);
    for (let left = term.pages, page = 0; left--; ) {
      const start = reader.at;
      const posting = reader.posting(page);
      page = posting.page;
      if (!worths[page]) pages.push(page);
      if (roughWorth(posting) <= worths[page]!) continue;
      worths[page] = roughWorth(posting);
      memberOf[page] = member;
      startOf[page] = start;
    }
  });
  if (pages.length > MAX_PAGES) pages.sort((a, b) => worths[b]! - worths[a]! || a - b).length = MAX_PAGES;
  const out = new ByteBuffer();
  let previous = 0;
  for (const page of Uint32Array.from(pages).sort()) {
    const posting = new ByteReader(members[memberOf[page]!]!.postings, startOf[page]).posting(0);
    out.varint(page - previous);
    writePosting(out, posting);
    previous = page;
  }
  return { spelling, pages: pages.length, postings: out.take() };
}
