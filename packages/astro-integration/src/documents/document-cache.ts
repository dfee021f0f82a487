/** Keeps what was made for each URL from one build to the next. An engine analyses a page again only if it is another object. */
export class DocumentCache<Made> {
  #previous = new Map<string, { sources: unknown[]; made: Made }>();
  #current = new Map(this.#previous);

  /** It is made anew only if any of what it is made from has changed. */
  async get(url: string, sources: unknown[], make: () => Promise<Made>): Promise<Made> {
    const known = this.#previous.get(url);
    const made = known?.sources.every((source, at) => source === sources[at]) ? known.made : await make();
    this.#current.set(url, { sources, made });
    return made;
  }

  /** Forgets the pages that the last build did not ask for. */
  startBuild(): void {
    this.#previous = this.#current;
    this.#current = new Map();
  }
}
