import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { deflate } from "node:zlib";

const deflateOffThread = promisify(deflate);

/** Compresses a data file. Hosts leave binary files as they are, and zlib's checksum exposes a damaged one. */
export function pack(content: Uint8Array | string): Promise<Uint8Array> {
  return deflateOffThread(content);
}

/** Eight hex digits that change whenever any of the contents does. */
export function contentHash(...contents: (Uint8Array | string)[]): string {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(`${content.length}:`).update(content);
  return hash.digest("hex").slice(0, 8);
}
