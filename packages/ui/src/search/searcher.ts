import type { Result, ResultSection, SearchOptions, SearchResponse } from "@sitesift/core/client";
import type { Shell } from "../element/contract.ts";
import { languageOf } from "../element/language.ts";
import { clientLoader } from "./client-loader.ts";
import { indexFolders } from "./index-folders.ts";
import type { Question } from "./question.ts";
import { searchOptions } from "./search-options.ts";

/** How a client fails once an upgrade has deleted its scripts or changed the format. The new client may then answer. */
const MAY_BE_OUTDATED = ["version", "network", "not-found", "corrupt"];

export function errorCode(error: unknown): string {
  return `${(error as { code?: string } | undefined)?.code ?? "unknown"}`;
}

/** Puts questions to the element's client: the author's own, or else that of the index folder. */
export function createSearcher(shell: Shell) {
  const { host } = shell;
  const clients = clientLoader();

  async function client() {
    return host.client ?? clients.get(indexFolders(shell), host.getAttribute("search-lang") || languageOf(host));
  }

  async function search(question: Question, options: SearchOptions): Promise<SearchResponse> {
    const allOptions = { ...searchOptions(host, question), ...options };
    const known = await client();
    try {
      return await known.search(question.query, allOptions);
    } catch (error) {
      if (host.client || !MAY_BE_OUTDATED.includes(errorCode(error))) throw error;
      clients.renew();
      return (await client()).search(question.query, allOptions);
    }
  }

  return {
    search,
    renew: clients.renew,

    async warmUp(): Promise<void> {
      // The search that follows reports any failure.
      const ready = await client().catch(() => undefined);
      await ready?.warmUp?.();
    },

    /** An answer comes without waiting for the rest of a long page. This fetches it, for the result at `offset`. */
    async allSections(question: Question, { url }: Result, offset: number): Promise<ResultSection[]> {
      const { results } = await search(question, { offset, limit: 1, facets: [], sections: "all" });
      return results.find((result) => result.url === url)?.sections ?? [];
    },
  };
}
