import { deflateSync } from "node:zlib";

/** Compresses a data file. Hosts leave binary files as they are, and zlib's checksum exposes a damaged one. */
export function pack(content: Uint8Array | string): Uint8Array {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  // zlib clears its tables for each file, which for a small one takes longer than the compressing.
  const windowBits = Math.min(15, Math.max(9, Math.ceil(Math.log2(bytes.length + 262))));
  return deflateSync(bytes, { windowBits, memLevel: windowBits - 7, chunkSize: (bytes.length >> 1) + 128 });
}
