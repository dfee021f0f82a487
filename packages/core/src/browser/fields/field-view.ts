import { ALL_PAGES, type Column } from "../../shared/columns.ts";
import type { Facets, FieldValue, SearchOptions } from "../client/types.ts";
import { isActive, pageTest } from "./filter.ts";
import { pagesInScope } from "./scope.ts";

/** What one search's filters, scope, sort and facets say about pages. */
export interface FieldView {
  /** The pages that a query with no words stands for: all, given a filter or a sort, and else none. */
  browsing: number[] | undefined;
  allows(page: number): boolean;
  sortValue(page: number): FieldValue | undefined;
  /** Counts among `pages`, or in the whole scope. Values that no page has are left out. */
  count(pages?: Set<number>): Facets;
}

/** Fetches just the columns that the options name. An unknown field is an empty column. */
export async function fieldView(
  column: (field: string) => Promise<Column>,
  { filters = {}, sort = {}, facets = [], scope }: SearchOptions,
  hasWords: boolean,
): Promise<FieldView> {
  const active = Object.entries(filters ?? {}).filter(([, filter]) => isActive(filter));
  const [sortField] = Object.keys(sort ?? {});
  const [tests, counted, sorted, everything, inScope] = await Promise.all([
    Promise.all(active.map(async ([field, filter]) => pageTest(await column(field), filter))),
    Promise.all(facets.map(async (field) => [field, await column(field)] as const)),
    sortField === undefined ? [] : column(sortField),
    !hasWords && (active.length || sortField) ? column(ALL_PAGES) : [],
    scope ? pagesInScope(column, scope) : undefined,
  ]);
  const values = sortValues(sorted);
  return {
    browsing: everything[0]?.[1],
    allows: (page) => (inScope?.has(page) ?? true) && tests.every((test) => test(page)),
    sortValue: (page) => values.get(page),
    count: (pages = inScope) =>
      Object.fromEntries(counted.map(([field, values]) => [field, countValues(values, pages)])),
  };
}

function sortValues(column: Column): Map<number, FieldValue> {
  const numeric = column.every(([value]) => !Number.isNaN(Number(value)));
  return new Map(column.flatMap(([value, pages]) => pages.map((page) => [page, numeric ? Number(value) : value])));
}

function countValues(column: Column, among: Set<number> | undefined): Record<string, number> {
  const counts = column.map(
    ([value, pages]) => [value, pages.filter((page) => among?.has(page) ?? true).length] as const,
  );
  return Object.fromEntries(counts.filter(([, count]) => count).sort((a, b) => b[1] - a[1]));
}
