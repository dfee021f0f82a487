import { ENTRY_FILE, type EntryFile } from "../../shared/entry-file.ts";
import type { FileSink } from "../engines/engine-writer.ts";
import type { Destination } from "./destination.ts";
import { isIndexFileName, packFileList } from "./file-list.ts";

interface Publication {
  /** Writes every file but the list and the entry file, and returns what the entry file is to say. */
  write(sink: IndexSink): Promise<Omit<EntryFile, "files">>;
  onFile(count: number): void;
}

/** Writes one index, all or nothing, with the entry file last. */
export async function publish(destination: Destination, { write, onFile }: Publication) {
  const sink = new IndexSink(destination, onFile);
  try {
    const entry = await write(sink);
    const list = await packFileList(sink.names);
    await sink.put(list.name, list.content);
    await sink.put(ENTRY_FILE, JSON.stringify({ ...entry, files: list.name } satisfies EntryFile));
    destination.commit();
    return { files: sink.names.size, bytes: sink.bytes };
  } catch (error) {
    sink.close();
    destination.abort();
    throw error;
  }
}

/** Passes each file on once, and keeps count. */
class IndexSink implements FileSink {
  readonly names = new Set<string>();
  bytes = 0;
  #destination: Destination | undefined;
  readonly #onFile: Publication["onFile"];

  constructor(destination: Destination, onFile: Publication["onFile"]) {
    this.#destination = destination;
    this.#onFile = onFile;
  }

  async put(name: string, content: Uint8Array | string): Promise<void> {
    if (!this.#admit(name)) return;
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    this.bytes += bytes.length;
    this.#destination?.write(name, bytes);
  }

  putChunks(name: string, chunks: Iterable<Uint8Array>): void {
    if (this.#admit(name)) this.#destination?.writeChunks(name, this.#measured(chunks));
  }

  /** After a failure, the rest of an engine's batch may still arrive. It is dropped. */
  close(): void {
    this.#destination = undefined;
  }

  #admit(name: string): boolean {
    if (!isIndexFileName(name)) throw new Error(`"${name}" cannot name a file of the index.`);
    if (this.names.has(name)) return false;
    this.#onFile(this.names.add(name).size);
    return true;
  }

  *#measured(chunks: Iterable<Uint8Array>): Iterable<Uint8Array> {
    for (const chunk of chunks) {
      this.bytes += chunk.length;
      yield chunk;
    }
  }
}
