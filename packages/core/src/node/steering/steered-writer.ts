import { detached } from "../documents/detached.ts";
import type { Document } from "../documents/document.ts";
import type { EngineContext, EngineWriter, FileSink } from "../engines/engine-writer.ts";
import { didYouMean } from "../problems/did-you-mean.ts";
import type { Standing, Standings } from "../site/standing.ts";
import { breadcrumbsOf, type PlacedPage } from "./breadcrumbs.ts";
import { pageFinder } from "./page-finder.ts";
import type { UrlBoosts } from "./url-boosts.ts";
import { inStyle } from "./url-style.ts";

const ORDINARY: Standing = { worth: 1, linkingPages: 0, links: [] };

/**
 * Gives an engine its pages with the author's `urlStyle` and `boosts`, and their breadcrumbs.
 * This comes last, so that all that compares pages has seen the URLs that their own links use.
 */
export class SteeredWriter implements EngineWriter {
  readonly #writer: EngineWriter;
  readonly #context: EngineContext;
  readonly #boosts: UrlBoosts | undefined;
  readonly #pages: PlacedPage[] = [];
  readonly #styledUrls = new Map<string, string>();
  readonly #takenUrls = new Set<string>();
  /** An engine knows a page that it has analysed by its identity, so each page is copied only once. */
  readonly #copies: WeakMap<Document, Document>;

  static async around(writer: EngineWriter, context: EngineContext): Promise<SteeredWriter> {
    const { boosts, base } = context.settings;
    const globs = Object.keys(boosts).length > 0 ? await import("./url-boosts.ts") : undefined;
    return new SteeredWriter(writer, context, globs && new globs.UrlBoosts(boosts, base));
  }

  private constructor(writer: EngineWriter, context: EngineContext, boosts: UrlBoosts | undefined) {
    this.#writer = writer;
    this.#context = context;
    this.#boosts = boosts;
    this.#copies = (context.cache?.get("steered") as WeakMap<Document, Document> | undefined) ?? new WeakMap();
    context.cache?.set("steered", this.#copies);
  }

  /** The page as the engine gets it. */
  steered(document: Document): Document {
    const url = this.urlOf(document.url);
    const factor = this.#boosts?.factorOf(document.url) ?? 1;
    if (url === document.url && factor === 1) return document;
    const kept = this.#copies.get(document);
    if (kept?.url === url) return kept;
    const copy = { ...document, url, boost: factor === 1 ? document.boost : factor * (document.boost ?? 1) };
    this.#copies.set(document, copy);
    return copy;
  }

  /** A page's URL in results. Where the style would give two pages one URL, the later keeps its own. */
  urlOf(url: string): string {
    const { settings, reporter } = this.#context;
    if (settings.urlStyle === "folder") return url;
    const known = this.#styledUrls.get(url);
    if (known) return known;
    const wanted = inStyle(url, settings.urlStyle);
    let styled = wanted;
    if (this.#takenUrls.has(wanted)) {
      // Only an empty query string can set apart a URL that is in the style already.
      styled = url === wanted ? `${url}?` : url;
      reporter.warn(`The option "urlStyle" gives two pages the URL ${wanted}, so one is ${styled}. Rename either.`);
    }
    this.#styledUrls.set(url, styled);
    this.#takenUrls.add(styled);
    return styled;
  }

  async foresee(document: Document, lang: string): Promise<void> {
    await this.#writer.foresee?.(this.steered(document), lang);
  }

  add(document: Document, lang: string): void | Promise<void> {
    const steered = this.steered(document);
    const { url, title, trail } = steered;
    this.#pages.push(detached({ url, title, trail, lang: document.lang ?? lang }));
    return this.#writer.add(steered, lang);
  }

  finish(files: FileSink, languages: string[], standings: Standings): Promise<unknown> {
    this.#warnOfIdleRules();
    return this.#writer.finish(files, languages, this.steeredStandings(standings));
  }

  /** The standings as the engine gets them. Ask once every page is added. */
  steeredStandings(standings: Standings): Standings {
    const styled = new Map([...standings].map(([url, standing]) => [this.#styledUrls.get(url) ?? url, standing]));
    for (const [url, breadcrumbs] of breadcrumbsOf(this.#pages, this.#context.settings.base)) {
      styled.set(url, { ...(styled.get(url) ?? ORDINARY), breadcrumbs });
    }
    return styled;
  }

  #warnOfIdleRules(): void {
    const { settings, reporter } = this.#context;
    for (const glob of this.#boosts?.unused() ?? []) {
      reporter.warn(`The glob "${glob}" in the option "boosts" matches no page. Write it for URLs, as in "/old/**".`);
    }
    if (settings.pins.length === 0) return;
    const urls = this.#pages.map(({ url }) => url);
    const find = pageFinder(urls, settings.base);
    for (const { query, url } of settings.pins.filter((pin) => !find(pin.url))) {
      const remedy = didYouMean(url, urls) || " Correct its URL, or remove it.";
      reporter.warn(`The pin for "${query}" names ${url}, which is no page in the index.${remedy}`);
    }
  }
}
