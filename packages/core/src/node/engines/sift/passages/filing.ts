import type { BucketTable } from "../../../../shared/sift/buckets.ts";
import type { StoredSections } from "../pages/passage-store.ts";

/** A passage in two parts, so that its page's header is held once. The header is a JSON list that is left open. */
export interface HeadedPassage {
  header: Uint8Array;
  sections: StoredSections;
}

export type PagePassages = [id: number, passages: HeadedPassage[]];

export type Bucket = [key: string, passage: HeadedPassage][];

export function bytesIn(passages: HeadedPassage[]): number {
  return passages.reduce((sum, { header, sections }) => sum + header.length + sections.length, 0);
}

/** A file of passages: its place, which names it, and its buckets. Only a volume has several. */
export interface BucketFile {
  place: string;
  parts: Bucket[];
}

/** Which passages go in which file. */
export interface Filing extends Omit<BucketTable, "passages"> {
  /** The files that share each hash, which keeps the entry file small. An edit renames its whole group. */
  groups: BucketFile[][];
}
