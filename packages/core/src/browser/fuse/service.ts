import Fuse, { type FuseResult } from "fuse.js";
import type { FuseFile, FuseOptions } from "../../shared/fuse/options.ts";
import type { Marks } from "../one-file/to-result.ts";
import { markTexts } from "./mark-texts.ts";

const OPERATOR = /(^|\s)[=!'^]\S|\S\$(\s|$)|\s\|\s/;
const NEGATION = /(?:^|\s)!(\^?"[^"]+"\$?|\S+)/g;

/** All of Fuse's work. What goes in and out can be posted between threads. */
export interface FuseService {
  /** Takes the bytes of a `FuseFile`. */
  open(file: Uint8Array): void;
  search(query: string): [page: number, distance: number][];
  mark(query: string, texts: string[]): Marks;
}

export function createService(functions?: FuseOptions): FuseService {
  let plain: Fuse<unknown>;
  let extended: Fuse<unknown>;
  let options: FuseOptions;
  // Unless the author has decided, a query that has an operator is an extended one.
  const isExtended = (query: string) => options.useExtendedSearch ?? OPERATOR.test(query);

  // Given `a !b`, Fuse wants `a` in every key of a page, so with several keys it finds nothing. Subtract instead.
  function searchExtended(query: string): FuseResult<unknown>[] {
    if (query.includes("|")) return extended.search(query);
    const unwanted = [...query.matchAll(NEGATION)].flatMap(([, pattern]) =>
      extended.search(/^\^|\$$/.test(pattern!) ? pattern! : `'${pattern}`),
    );
    const pages = new Set(unwanted.map(({ refIndex }) => refIndex));
    return extended.search(query.replace(NEGATION, "")).filter(({ refIndex }) => !pages.has(refIndex));
  }

  return {
    open(file) {
      const stored: FuseFile = JSON.parse(new TextDecoder().decode(file));
      // Matches are found later, in the few pages that are shown.
      options = { ...stored.options, ...functions, includeScore: true, includeMatches: false };
      const index = Fuse.parseIndex(stored);
      // The index holds the text. Of the documents, Fuse needs only their number.
      const documents = stored.records.map(() => ({}));
      plain = new Fuse<unknown>(documents, options, index);
      extended = new Fuse<unknown>(documents, { ...options, useExtendedSearch: true, useTokenSearch: false }, index);
    },
    search(query) {
      const results = isExtended(query) ? searchExtended(query) : plain.search(query);
      return results.map(({ refIndex, score = 0 }) => [refIndex, score]);
    },
    mark: (query, texts) => markTexts(isExtended(query) ? query.replace(NEGATION, "") : query, texts, options),
  };
}
