import { bucketFile, bucketOf, HASH_LENGTH, type LanguageTable } from "../../../../shared/sift/layout.ts";
import { passageKey } from "../../../../shared/sift/passage.ts";
import type { FileSink } from "../../engine-writer.ts";
import { contentHash } from "../../put-hashed.ts";
import type { AnalysedPage } from "./analyse-page.ts";

const BUCKET_BYTES = 2000;

// Buckets share a hash in groups, which keeps the entry file small. An edit renames its whole group.
const MAX_GROUPS = 128;
const MIN_GROUP = 4;

export async function writePassages(
  pages: [id: number, page: AnalysedPage][],
  { lang, files, maxFiles }: { lang: string; files: FileSink; maxFiles: number },
): Promise<Pick<LanguageTable, "buckets" | "group" | "passages">> {
  const bytes = pages.reduce((sum, [, page]) => page.passages.reduce((sum, { length }) => sum + length, sum), 0);
  const buckets = roundDown(Math.min(bytes / BUCKET_BYTES, maxFiles));
  const group = Math.max(MIN_GROUP, Math.ceil(buckets / MAX_GROUPS));
  const contents = Array.from({ length: buckets }, (): [key: string, json: Uint8Array][] => []);
  for (const [id, { passages }] of pages) {
    passages.forEach((json, passage) => {
      contents[bucketOf(id, passage, buckets)]!.push([passageKey(id, passage), json]);
    });
  }

  let hashes = "";
  for (let first = 0; first < buckets; first += group) {
    const filled = contents
      .slice(first, first + group)
      .flatMap((passages, at) => (passages.length ? [{ bucket: first + at, passages }] : []));
    const texts = filled.map(({ passages }) => jsonObject(passages));
    const hash = contentHash(...texts).slice(0, HASH_LENGTH);
    for (const [at, { bucket }] of filled.entries())
      await files.putPacked(bucketFile(lang, bucket, hash), () => texts[at]!);
    hashes += hash;
  }
  return { buckets, group, passages: hashes };
}

/** To 1, 2, 3, 4, 6, 8, 12…: a new count moves every passage, so it should change seldom. */
function roundDown(count: number): number {
  const power = 2 ** Math.floor(Math.log2(Math.max(1, count)));
  return count >= power * 1.5 ? Math.floor(power * 1.5) : power;
}

function jsonObject(members: [key: string, json: Uint8Array][]): Uint8Array {
  const pieces = members.flatMap(([key, json], at) => [Buffer.from(`${at ? "," : "{"}"${key}":`), json]);
  return Buffer.concat([...pieces, Buffer.from("}")]);
}
