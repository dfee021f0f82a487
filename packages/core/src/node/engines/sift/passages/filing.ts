import type { BucketTable } from "../../../../shared/sift/buckets.ts";

/** A passage as JSON, in pieces, so that its page's header is held once. */
export type Pieces = Uint8Array[];

export type PagePassages = [id: number, passages: Pieces[]];

export type Bucket = [key: string, json: Pieces][];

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
