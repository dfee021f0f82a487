import { gapsOf } from "../../../../shared/lists.ts";
import { passageKey } from "../../../../shared/sift/passage.ts";
import { type Bucket, type BucketFile, bytesIn, type Filing, type PagePassages } from "./filing.ts";

/** About the size of a full passage. */
export const PASSAGE_BYTES = 3100;

/**
 * Fills buckets of about `run` passages, page after page. A longer page starts a bucket with each of its runs.
 * Filling starts afresh with each `group` of page ids, so a new page moves nothing outside its own.
 */
export function fileInOrder(pages: PagePassages[], run: number, group: number): Filing {
  const groups = Array.from({ length: Math.floor(pages.at(-1)![0] / group) + 1 }, (): BucketFile[] => []);
  const firstPages: number[] = [];
  let bucket: Bucket = [];
  let room = 0;
  for (const [id, passages] of pages) {
    const files = groups[Math.floor(id / group)]!;
    const joins = files.length > 0 && passages.length <= run && bytesIn(passages) <= room;
    passages.forEach((content, passage) => {
      if (!joins && passage % run === 0) {
        bucket = [];
        room = run * PASSAGE_BYTES;
        files.push({ place: `${id}_${passage / run}`, parts: [bucket] });
        firstPages.push(id);
      }
      bucket.push([passageKey(id, passage), content]);
      room -= bytesIn([content]);
    });
  }
  return { buckets: gapsOf(firstPages), run, group, groups };
}
