import {
  HAS_PASSAGE,
  HAS_PROMINENCE,
  HAS_SECOND,
  LEVEL_MASK,
  LEVEL_OF_ONE,
  LEVELS_PER_DOUBLING,
  type Posting,
  PROMINENCE_STEPS,
} from "../../../../shared/sift/postings.ts";
import type { ByteBuffer } from "../byte-buffer.ts";

/** Writes all of a posting but its page. `ByteReader.postings` reads it. */
export function writePosting(out: ByteBuffer, posting: Omit<Posting, "page">): void {
  const { frequency, inTitle, passage, second } = posting;
  const level = Math.round(Math.log2(frequency) * LEVELS_PER_DOUBLING) + LEVEL_OF_ONE;
  const prominence = Math.round(posting.prominence * PROMINENCE_STEPS) * 2 + (inTitle ? 1 : 0);
  const flags =
    (prominence ? HAS_PROMINENCE : 0) | (passage ? HAS_PASSAGE : 0) | (second === undefined ? 0 : HAS_SECOND);
  out.byte(Math.max(0, Math.min(LEVEL_MASK, level)) | flags);
  if (prominence) out.varint(prominence);
  if (passage) out.varint(passage);
  if (second !== undefined) out.varint(second);
}
