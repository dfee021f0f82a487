import type { Document } from "@sitesift/core/integration";

/** Keeps documents from one build to the next. An engine analyses a page again only if it is another object. */
export class DocumentCache {
  #previous = new Map<string, { sources: unknown[]; document: Document | undefined }>();
  #current = new Map(this.#previous);

  /** The document at `url`. It is made anew only if any of what it is made from has changed. */
  async get(url: string, sources: unknown[], make: () => Promise<Document | undefined>): Promise<Document | undefined> {
    const known = this.#previous.get(url);
    const document = known?.sources.every((source, at) => source === sources[at]) ? known.document : await make();
    this.#current.set(url, { sources, document });
    return document;
  }

  /** Forgets the pages that the last build did not ask for. */
  startBuild(): void {
    this.#previous = this.#current;
    this.#current = new Map();
  }
}
