import { scatteredBucket } from "../../../../shared/sift/buckets.ts";
import { passageKey } from "../../../../shared/sift/passage.ts";
import { MAX_PARTS } from "../../../../shared/volume.ts";
import type { Bucket, BucketFile, Filing, PagePassages } from "./filing.ts";

const PART_BYTES = 4000;
const MAX_GROUPS = 128;
const MIN_GROUP = 4;

/** Spreads `bytes` of passages over volumes, for a site whose buckets would be too many to list or to deploy. */
export function scatter(pages: PagePassages[], bytes: number, maxFiles: number): Filing {
  const fileCount = roundDown(maxFiles);
  const perFile = roundDown(Math.min(bytes / fileCount / PART_BYTES, MAX_PARTS));
  const buckets = Array.from({ length: fileCount * perFile }, (): Bucket => []);
  for (const [id, passages] of pages) {
    passages.forEach((content, passage) => {
      buckets[scatteredBucket(id, passage, buckets.length)]!.push([passageKey(id, passage), content]);
    });
  }

  const group = Math.max(MIN_GROUP, Math.ceil(fileCount / MAX_GROUPS));
  const groups = Array.from({ length: Math.ceil(fileCount / group) }, (): BucketFile[] => []);
  for (let file = 0; file < fileCount; file++) {
    const parts = buckets.slice(file * perFile, (file + 1) * perFile);
    if (parts.some(({ length }) => length)) groups[Math.floor(file / group)]!.push({ place: `${file}`, parts });
  }
  return { buckets: buckets.length, bucketsPerFile: perFile > 1 ? perFile : undefined, group, groups };
}

/** To 1, 2, 3, 4, 6, 8, 12…: a new count moves every passage, so it should change seldom. */
function roundDown(count: number): number {
  const power = 2 ** Math.floor(Math.log2(Math.max(1, count)));
  return count >= power * 1.5 ? Math.floor(power * 1.5) : power;
}
