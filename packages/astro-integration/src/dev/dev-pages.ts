import type { Address, UrlConfig } from "../pages/addresses.ts";
import { routeUrl } from "../pages/addresses.ts";
import type { PageReader } from "../pages/list-pages.ts";
import type { Entry } from "../snapshot/snapshot.ts";
import type { Get } from "./loopback.ts";

/** Has the dev server render pages, and remembers each until something that it may depend on changes. */
export class DevPages {
  readonly #config: UrlConfig;
  readonly #rendered = new Map<string, { html: string | undefined; source: Entry | number }>();
  #changes = 0;

  constructor(config: UrlConfig) {
    this.#config = config;
  }

  /** A page that is about no one entry may show any of them. */
  contentChanged(): void {
    this.#changes++;
  }

  codeChanged(): void {
    this.#rendered.clear();
  }

  reader(get: Get): PageReader {
    const read = async ({ path }: Address, entry?: Entry) => {
      const source = entry ?? this.#changes;
      const known = this.#rendered.get(path);
      if (known?.source === source) return known.html;
      const { status, text } = await get(routeUrl(path, this.#config));
      const html = status === 200 ? text : undefined;
      if (status < 500) this.#rendered.set(path, { html, source });
      return html;
    };
    return { read, exists: () => true };
  }
}
