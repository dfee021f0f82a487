import { bucketFile, bucketOf, HASH_LENGTH, type LanguageTable } from "../../../../shared/sift/layout.ts";
import { NO_HEADER, type PageHeader, passageKey } from "../../../../shared/sift/passage.ts";
import { MAX_PARTS } from "../../../../shared/volume.ts";
import { sizeOf } from "../../../output/packing/bundle.ts";
import type { FileSink } from "../../engine-writer.ts";
import { contentHash } from "../../put-hashed.ts";
import type { AnalysedPage } from "./analyse-page.ts";

const BUCKET_BYTES = 2000;
/** Beyond this, the bytes that a volume saves outweigh its extra round trip. */
const MAX_WHOLE_FILE_BYTES = 24_000;
const PART_BYTES = 4000;

// Files share a hash in groups, which keeps the entry file small. An edit renames its whole group.
const MAX_GROUPS = 128;
const MIN_GROUP = 4;

/** A larger header is not repeated, or a page's files would grow with the square of its size. */
const MAX_REPEATED_HEADER = 2000;

/** A passage as JSON, in pieces, so that its page's header is held once. */
type Pieces = Uint8Array[];

export async function writePassages(
  pages: [id: number, page: AnalysedPage & { header: PageHeader }][],
  { lang, files, maxFiles }: { lang: string; files: FileSink; maxFiles: number },
): Promise<Pick<LanguageTable, "buckets" | "bucketsPerFile" | "group" | "passages">> {
  const passages = pages.map(([id, page]) => [id, withHeaders(page.header, page.passages)] as const);
  const bytes = passages.reduce((sum, [, own]) => sum + sizeOf(own.flat()), 0);
  const fileCount = roundDown(Math.min(bytes / BUCKET_BYTES, maxFiles));
  const fileBytes = bytes / fileCount;
  const perFile = fileBytes > MAX_WHOLE_FILE_BYTES ? roundDown(Math.min(fileBytes / PART_BYTES, MAX_PARTS)) : 1;
  const buckets = fileCount * perFile;
  const group = Math.max(MIN_GROUP, Math.ceil(fileCount / MAX_GROUPS));
  const contents = Array.from({ length: buckets }, (): [key: string, json: Pieces][] => []);
  for (const [id, own] of passages) {
    own.forEach((json, passage) => {
      contents[bucketOf(id, passage, buckets)]!.push([passageKey(id, passage), json]);
    });
  }

  const allFiles = Array.from({ length: fileCount }, (_, file) => ({
    file,
    parts: contents.slice(file * perFile, (file + 1) * perFile),
  }));
  let hashes = "";
  for (let first = 0; first < fileCount; first += group) {
    const filled = allFiles.slice(first, first + group).filter(({ parts }) => parts.some(({ length }) => length));
    const texts = filled.map(({ parts }) => parts.map(jsonObject));
    const hash = contentHash(...texts.flat()).slice(0, HASH_LENGTH);
    for (const [at, { file }] of filled.entries()) {
      await files.putPacked(bucketFile(lang, file, hash), () => (perFile > 1 ? texts[at]! : texts[at]![0]!));
    }
    hashes += hash;
  }
  return { buckets, bucketsPerFile: perFile > 1 ? perFile : undefined, group, passages: hashes };
}

const [COMMA, NOTHING] = [Buffer.from(","), Buffer.alloc(0)];

function withHeaders(header: PageHeader, passages: Uint8Array[]): Pieces[] {
  const openList = (items: PageHeader) => Buffer.from(JSON.stringify(items).slice(0, -1));
  const whole = openList(header);
  const repeated = whole.length <= MAX_REPEATED_HEADER ? whole : openList(NO_HEADER);
  return passages.map((sections, at) => {
    const isEmpty = sections.length === "[]".length;
    return [at === 0 ? whole : repeated, isEmpty ? NOTHING : COMMA, sections.subarray(1)];
  });
}

/** To 1, 2, 3, 4, 6, 8, 12…: a new count moves every passage, so it should change seldom. */
function roundDown(count: number): number {
  const power = 2 ** Math.floor(Math.log2(Math.max(1, count)));
  return count >= power * 1.5 ? Math.floor(power * 1.5) : power;
}

function jsonObject(members: [key: string, json: Pieces][]): Uint8Array {
  const pieces = members.flatMap(([key, json], at) => [Buffer.from(`${at ? "," : ""}"${key}":`), ...json]);
  return Buffer.concat([Buffer.from("{"), ...pieces, Buffer.from("}")]);
}
