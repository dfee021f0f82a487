import { type Column, columnsOf, type PageFields } from "../../../shared/columns.ts";
import type { LanguageTable } from "../../../shared/sift/layout.ts";
import type { Settings } from "../../options/schema.ts";
import { pack } from "../../output/packing/pack.ts";
import type { FileSink } from "../engine-writer.ts";
import { defaultFacets } from "../page-fields.ts";
import { putData } from "../put-hashed.ts";
import { steeringColumns } from "../steering-columns.ts";

/** Every search fetches the facets that it counts, so a larger one is counted only on request. */
const MAX_DEFAULT_FACET_BYTES = 16_000;
const DAY_MS = 86_400_000;
/** The newest page's advantage over a very old one. */
const FRESH_ADVANTAGE = 0.5;

export interface ColumnPage extends PageFields {
  url: string;
  boost?: number | undefined;
}

export async function writeColumns(
  pages: [id: number, page: ColumnPage][],
  { files, facets, freshness, base, pins }: Settings & { files: FileSink },
): Promise<Pick<LanguageTable, "columns" | "facets" | "boosts">> {
  const wanted = defaultFacets(
    pages.map(([, page]) => page),
    facets,
  );
  const table: Pick<LanguageTable, "columns" | "facets"> = { columns: [], facets: [] };
  for (const [field, column] of [...columnsOf(pages), ...steeringColumns(pages, { base, pins })]) {
    const json = withGaps(column);
    table.columns.push([field, await putData(files, "f", json)]);
    if (wanted.has(field) && pack(json).length <= MAX_DEFAULT_FACET_BYTES) table.facets.push(field);
  }
  const boosts = boostColumn(pages, freshness);
  return { ...table, boosts: boosts.length ? await putData(files, "f", withGaps(boosts)) : undefined };
}

/** Boosts stay out of the postings: freshness changes for every page with each new post. */
function boostColumn(pages: [id: number, page: ColumnPage][], halfLifeDays: number | undefined): Column {
  // Age counts from the newest page, not from today, so that the same input gives the same bytes.
  const newest = pages.reduce(
    (latest, [, { date }]) => (date ? Math.max(latest, Date.parse(date)) : latest),
    -Infinity,
  );
  const boosts = new Map<string, number[]>();
  for (const [id, { boost = 1, date }] of pages) {
    const fresh = halfLifeDays && date ? 0.5 ** ((newest - Date.parse(date)) / DAY_MS / halfLifeDays) : 0;
    const factor = `${Number((boost * (1 + FRESH_ADVANTAGE * fresh)).toPrecision(3))}`;
    if (factor !== "1" && !boosts.get(factor)?.push(id)) boosts.set(factor, [id]);
  }
  return [...boosts];
}

function withGaps(column: Column): string {
  return JSON.stringify(column.map(([value, ids]) => [value, ids.map((id, at) => id - (ids[at - 1] ?? 0))]));
}
