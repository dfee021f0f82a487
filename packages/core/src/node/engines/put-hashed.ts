import { createHash } from "node:crypto";
import type { FileSink } from "./engine-writer.ts";

/** Eight hex digits that change whenever any of the contents does. */
export function contentHash(...contents: (Uint8Array | string)[]): string {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(`${content.length}:`).update(content);
  return hash.digest("hex").slice(0, 8);
}

/** Writes a data file under a name made from its content, and returns the name. */
export async function putData(files: FileSink, kind: string, content: Uint8Array | string): Promise<string> {
  const name = `${kind}-${contentHash(content)}.bin`;
  await files.putPacked(name, () => Buffer.from(content));
  return name;
}

export function putScript(files: FileSink, kind: string, code: Uint8Array): string {
  const name = `${kind}-${contentHash(code)}.js`;
  files.put(name, code);
  return name;
}
