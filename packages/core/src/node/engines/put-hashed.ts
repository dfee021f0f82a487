import type { FileSink } from "./engine-writer.ts";
import { contentHash, pack } from "./packing.ts";

/** Packs a data file, names it by its content, and returns the name. */
export async function putPacked(files: FileSink, kind: string, content: string): Promise<string> {
  const packed = await pack(content);
  const name = `${kind}-${contentHash(packed)}.bin`;
  await files.put(name, packed);
  return name;
}

export async function putScript(files: FileSink, kind: string, code: Uint8Array): Promise<string> {
  const name = `${kind}-${contentHash(code)}.js`;
  await files.put(name, code);
  return name;
}
