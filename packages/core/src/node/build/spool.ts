import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const MEMORY_BYTES = 32 * 2 ** 20;

/** Gives back the text that was put aside. */
export type Ticket = () => Uint8Array;

export function textOf(ticket: Ticket): string {
  const { buffer, byteOffset, length } = ticket();
  return Buffer.from(buffer, byteOffset, length).toString();
}

/** Holds text until the end of a build: in memory at first, and on disk once a site proves large. */
export class Spool {
  #memoryLeft: number;
  #file: number | undefined;
  #fileSize = 0;

  constructor(memoryBytes = MEMORY_BYTES) {
    this.#memoryLeft = memoryBytes;
  }

  putAside(text: string): Ticket {
    const bytes = Buffer.from(text);
    this.#memoryLeft -= bytes.length;
    return this.#memoryLeft >= 0 ? inMemory(bytes) : this.#onDisk(bytes);
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
  }

  #onDisk(bytes: Buffer): Ticket {
    this.#file ??= openNamelessFile();
    const [file, start, length] = [this.#file, this.#fileSize, bytes.length];
    writeFileSync(file, bytes);
    this.#fileSize += length;
    return () => {
      const stored = Buffer.allocUnsafe(length);
      readSync(file, stored, 0, length, start);
      return stored;
    };
  }
}

function inMemory(bytes: Buffer): Ticket {
  return () => bytes;
}

// Without a name, the file goes when the process does, however that ends.
function openNamelessFile(): number {
  const name = path.join(tmpdir(), `sitesift-${randomUUID()}`);
  const file = openSync(name, "wx+", 0o600);
  unlinkSync(name);
  return file;
}
