import * as v from "valibot";

const name = v.pipe(v.string(), v.nonEmpty());

/** What is read, and how it becomes documents. */
export const sourceOptions = {
  /** The path that the site is served under, such as `/docs/`. */
  base: v.optional(v.string(), "/"),
  /** Globs of the files to read, relative to each source folder. */
  include: v.optional(v.array(name)),
  /** Globs of the files to leave out. */
  exclude: v.optional(v.array(name), []),
  /** The element that holds a page's content. Default: `main`, `[role=main]`, `article`, else `body`. */
  rootSelector: v.optional(name),
  /** Elements to leave out, beyond navigation and hidden text. */
  excludeSelectors: v.optional(v.array(name), []),
  /** Indexes pages that are marked `noindex` too. */
  includeNoindex: v.optional(v.boolean(), false),
  /** Further front matter or JSON fields to keep: results carry them, and readers can filter and sort by them. */
  meta: v.optional(v.array(name), []),
  /** Fields to keep and to count for filter chips, beside tags and collections. */
  facets: v.optional(v.array(name), []),
};
