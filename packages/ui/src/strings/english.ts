/** By plural category. A category that is left out takes `other`. */
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type Strings = typeof ENGLISH & { dir?: string };

export const ENGLISH = {
  placeholder: "Search this site",
  results: { one: "{count} result", other: "{count} results" } as Plural,
  correction: "Showing results for {query}",
  noResults: "No results for “{query}”",
  noResultsHint: "Check the spelling, or try fewer words.",
  filters: "Filters",
  recent: "Recent searches",
  suggestions: "Suggested",
  clear: "Clear",
  remove: "Remove",
  close: "Close",
  navigate: "Navigate",
  select: "Open",
  unreachable: "Search did not load. Check your connection.",
  unavailable: "Search is not available.",
  outdated: "This site has changed. Reload the page to search.",
  retry: "Try again",
};
