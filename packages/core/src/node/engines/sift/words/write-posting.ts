import { HAS_MARKS, HAS_PASSAGE, levelOf, marksOf, type Posting } from "../../../../shared/sift/postings.ts";
import type { ByteBuffer } from "../byte-buffer.ts";

/** Writes all of a posting but its page. `ByteReader.postings` reads it. */
export function writePosting(out: ByteBuffer, posting: Omit<Posting, "page">): void {
  const { passage } = posting;
  const marks = marksOf(posting);
  const flags = (marks ? HAS_MARKS : 0) | (passage ? HAS_PASSAGE : 0);
  out.byte(levelOf(posting) | flags);
  if (marks) out.varint(marks);
  if (passage) out.varint(passage);
}
