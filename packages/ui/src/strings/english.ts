/** By plural category. A category that is left out takes `other`. */
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type Strings = typeof ENGLISH;

export const ENGLISH = {
  placeholder: "Search this site",
  results: { one: "{count} result", other: "{count} results" } as Plural | string,
  correction: "Showing results for {query}",
  noResults: "No results for “{query}”",
  noResultsHint: "Check the spelling, or try fewer words.",
  filters: "Filters",
  clearFilters: "Clear filters",
  recent: "Recent searches",
  suggestions: "Suggested",
  clear: "Clear",
  remove: "Remove",
  close: "Close",
  navigate: "Navigate",
  select: "Open",
  unreachable: "Search could not be reached. Check your connection.",
  unavailable: "Search is not available right now.",
  outdated: "This site has been updated. Reload the page to search.",
  retry: "Try again",
};
