import { createHash } from "node:crypto";

export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const mean = (values) => total(values) / values.length;
export const median = (values) => percentile(values, 50);

export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}

/** Chooses by a hash of each query, so that every run and every engine gets the same ones. */
export function sampleQueries(queries, count) {
  const keyed = queries.map((query) => ({ query, key: createHash("sha1").update(query.text).digest().readUInt32BE() }));
  return keyed
    .sort((a, b) => a.key - b.key)
    .slice(0, count)
    .map(({ query }) => query);
}
