import { type BucketTable, bucketsOf } from "../../../shared/sift/buckets.ts";
import { hasHeader, type Passage, passageKey, sectionsOf } from "../../../shared/sift/passage.ts";
import type { IndexFolder } from "../../client/engine.ts";
import { remember } from "../../client/remember.ts";

export type ReadPassage = (page: number, passage: number) => Promise<Passage>;

const KEPT_BUCKETS = 200;

export function passageFiles(folder: IndexFolder, lang: string, table: BucketTable): ReadPassage {
  const { bucketOf, fileOf } = bucketsOf(lang, table);
  const bucket = remember(KEPT_BUCKETS, (at: number) => {
    const [name, part] = fileOf(at);
    return folder.unpacked(name, (bytes) => JSON.parse(new TextDecoder().decode(bytes)), part);
  });
  const stored: ReadPassage = async (page, number) => (await bucket(bucketOf(page, number)))[passageKey(page, number)];

  return async (page, number) => {
    const passage = await stored(page, number);
    if (hasHeader(passage)) return passage;
    const [url, title, meta] = await stored(page, 0);
    return [url, title, meta, ...sectionsOf(passage)];
  };
}
