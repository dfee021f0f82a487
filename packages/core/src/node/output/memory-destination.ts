import type { Destination } from "./destination.ts";

export class MemoryDestination implements Destination {
  readonly #files: Map<string, Uint8Array>;

  constructor(files: Map<string, Uint8Array>) {
    this.#files = files;
  }

  write(name: string, content: Uint8Array): void {
    this.#files.set(name, content);
  }

  writeChunks(name: string, chunks: Iterable<Uint8Array>): void {
    this.write(name, Buffer.concat([...chunks]));
  }

  commit(): void {}

  abort(): void {
    this.#files.clear();
  }
}
