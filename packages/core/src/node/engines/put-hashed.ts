import type { FileSink, MakeFile } from "./engine-writer.ts";
import { contentHash, pack } from "./packing.ts";

/** Packs a data file, names it by its content, and returns the name. */
export async function putPacked(files: FileSink, kind: string, content: string): Promise<string> {
  const name = `${kind}-${contentHash(content)}.bin`;
  await putLazily(files, name, () => pack(content));
  return name;
}

/** For a file whose hashed name is known before it is made. */
export async function putLazily(files: FileSink, name: string, make: MakeFile): Promise<void> {
  if (files.defer) files.defer(name, make);
  else await files.put(name, await make());
}

export async function putScript(files: FileSink, kind: string, code: Uint8Array): Promise<string> {
  const name = `${kind}-${contentHash(code)}.js`;
  await files.put(name, code);
  return name;
}
