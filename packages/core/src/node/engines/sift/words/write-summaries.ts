import { ByteReader } from "../../../../shared/sift/byte-reader.ts";
import {
  ANY_ENDING,
  MAX_PREFIX_SHARDS,
  type ShardFiles,
  SUMMARY_ONLY_LENGTH,
  shardsOfPrefix,
  summaryFile,
} from "../../../../shared/sift/layout.ts";
import { isLabel, roughWorth } from "../../../../shared/sift/postings.ts";
import type { FileSink } from "../../engine-writer.ts";
import { ByteBuffer } from "../byte-buffer.ts";
import { encodeShard, pointerTo, type ShardTerm } from "./encode-shard.ts";
import type { Term } from "./invert.ts";
import { writePosting } from "./write-posting.ts";

/** A summary lists the best pages only, so a one-letter query costs the same on a site of any size. */
const MAX_PAGES = 2000;
const COMPLETIONS = 10;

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
 * the names of the commonest words.
 */
export async function writeSummaries(
  terms: Term[],
  { lang, bounds, shards, idSpace, files }: SummaryContext,
): Promise<void> {
  const words = terms.filter(({ spelling }) => !isLabel(spelling));
  const wide = new Map(widePrefixes(bounds).map((prefix) => [prefix, [] as Term[]]));
  for (const term of words) {
    for (let length = 1; length <= term.key.length; length++)
      if (!wide.get(term.key.slice(0, length))?.push(term)) break;
  }
  for (const [prefix, members] of wide) {
    await files.putPacked(summaryFile(lang, prefix, bounds, shards), () => summaryOf(prefix, members, idSpace));
  }
}

function summaryOf(prefix: string, members: Term[], idSpace: number): Uint8Array {
  const commonest = members.toSorted((a, b) => b.pages - a.pages).slice(0, COMPLETIONS);
  const whole = members.filter(({ key }) => key === prefix && key.length <= SUMMARY_ONLY_LENGTH);
  return encodeShard([
    union(prefix + ANY_ENDING, members, idSpace),
    ...whole.map((word) => union(word.spelling, [word], idSpace)),
    ...commonest.map(pointerTo),
  ]);
}

/** A wide prefix holds several bounds, so it is a prefix of one of them. */
function widePrefixes(bounds: string[]): string[] {
  const prefixes = bounds.flatMap((bound) => Array.from({ length: bound.length }, (_, at) => bound.slice(0, at + 1)));
  return [...new Set(prefixes)].filter((prefix) => {
    const [first, last] = shardsOfPrefix(bounds, prefix);
    return last - first >= MAX_PREFIX_SHARDS;
  });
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
    posting.second = undefined;
    out.varint(page - previous);
    writePosting(out, posting);
    previous = page;
  }
  return { spelling, pages: pages.length, postings: out.take() };
}
