import type { Column } from "../../shared/columns.ts";
import type { FieldValue, FilterConditions, Filters } from "../client/types.ts";

/** Compiles one field's filter into a test of page ids. Values match whatever their case. */
export function pageTest(column: Column, filter: Filters[string]): (page: number) => boolean {
  const { any = [], all = [], none = [], from, to } = conditionsOf(filter);
  const pagesWhere = (holds: (value: string) => boolean) =>
    new Set(column.flatMap(([value, pages]) => (holds(value) ? pages : [])));
  const pagesWith = (wanted: FieldValue[]) => {
    const values = new Set([wanted].flat().map((value) => `${value}`.toLowerCase()));
    return pagesWhere((value) => values.has(value.toLowerCase()));
  };

  const required = [all].flat().map((value) => pagesWith([value]));
  if ([any].flat().length) required.push(pagesWith(any));
  if (from !== undefined || to !== undefined) {
    required.push(pagesWhere((value) => compare(value, from) >= 0 && compare(value, to) <= 0));
  }
  const excluded = pagesWith(none);
  return (page) => !excluded.has(page) && required.every((pages) => pages.has(page));
}

/** Whether a filter can rule a page out: a cleared chip leaves an empty list behind. */
export function isActive(filter: Filters[string]): boolean {
  return Object.values(conditionsOf(filter)).some((condition) => [condition ?? []].flat().length);
}

function conditionsOf(filter: Filters[string]): FilterConditions {
  if (filter === undefined || filter === null) return {};
  return typeof filter === "object" && !Array.isArray(filter) ? filter : { any: [filter].flat() };
}

/** Text is compared only as far as the bound goes, so that `2024` stands for the whole year. */
function compare(value: string, bound: FieldValue | undefined): number {
  if (bound === undefined) return 0;
  const difference = Number(value) - Number(bound);
  if (!Number.isNaN(difference)) return difference;
  const text = `${bound}`.toLowerCase();
  const opening = value.slice(0, text.length).toLowerCase();
  return opening < text ? -1 : Number(opening > text);
}
