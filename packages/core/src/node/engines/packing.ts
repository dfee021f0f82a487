import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { deflate } from "node:zlib";

const deflateOffThread = promisify(deflate);

/** Compresses a data file. Hosts leave binary files as they are, and zlib's checksum exposes a damaged one. */
export function pack(content: Uint8Array | string): Promise<Uint8Array> {
  // zlib clears its tables for each file, which for a small one takes longer than the compressing.
  const windowBits = Math.min(15, Math.max(9, Math.ceil(Math.log2(content.length + 262))));
  return deflateOffThread(content, {
    windowBits,
    memLevel: windowBits - 7,
    chunkSize: Math.max(64, content.length >> 1) + 64,
  });
}

/** Eight hex digits that change whenever any of the contents does. */
export function contentHash(...contents: (Uint8Array | string)[]): string {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(`${content.length}:`).update(content);
  return hash.digest("hex").slice(0, 8);
}
