import type { Document } from "../documents/document.ts";
import type { Settings } from "../options/schema.ts";
import type { Content } from "../output/packing/pack.ts";
import type { Reporter } from "../problems/reporter.ts";
import type { Standings } from "../site/standing.ts";

/** Takes a build's files. */
export interface FileSink {
  put(name: string, content: Uint8Array | string): void;
  /** Compresses a data file. Await each call, which bounds memory. A dev server calls `make` only if a reader asks. */
  putPacked(name: string, make: () => Content): Promise<void>;
}

export type MakeFile = () => Uint8Array;

/** The build half of an engine. The same documents must give the same files, in whatever order they come. */
export interface EngineWriter {
  /** URLs are unique. `lang` is the index that the page belongs in: a lower-case code, such as `pt` or `pt-br`. */
  add(document: Document, lang: string): void | Promise<void>;
  /** A page that will be added later, probably to this language. It must leave no trace if not. */
  foresee?(document: Document, lang: string): Promise<void>;
  /** Writes the engine's data files, and returns the entry file's `index`. `languages` has the main one first. */
  finish(files: FileSink, languages: string[], standings: Standings): Promise<unknown>;
}

export interface EngineContext {
  /** Holds text, on disk if need be, until the build ends. Returns the way to read it. */
  putAside(text: string): () => Uint8Array;
  settings: Settings;
  reporter: Reporter;
  /** Lives across a dev server's builds. An engine may keep work in it, keyed by the `Document` object. */
  cache?: Map<string, unknown> | undefined;
  /** Hears which `Hit.page` stands for which page, for each language in turn. */
  onNumbered?: ((pages: Iterable<[id: number, page: { url: string }]>) => void) | undefined;
}

/** Each engine's `writer.ts` exports one as `createWriter`. */
export type CreateWriter = (context: EngineContext) => Promise<EngineWriter>;
