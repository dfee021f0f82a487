import { buildIndex } from "../engines/engines.mjs";
import { build, redeploy, sizeOf } from "./building.mjs";
import { cold, ranking, typing } from "./searching.mjs";

const indexes = new Map();

/** For measures that start from a finished index. They share one. */
const onIndex = (measure) => async (site, engine) => {
  const key = `${site.name} ${engine}`;
  if (!indexes.has(key)) indexes.set(key, (await buildIndex(site, engine)).folder);
  return measure(site, engine, indexes.get(key));
};

async function scale(site, engine) {
  const { folder, ...cost } = await buildIndex(site, engine);
  const { coldKB: wholeFilesKB } = await cold(site, engine, folder, { ignoresRanges: true });
  return { ...cost, ...sizeOf(folder), ...(await cold(site, engine, folder)), wholeFilesKB };
}

const BUILD_COLUMNS = { seconds: "Seconds", peakMB: "Peak MB", files: "Files", diskMB: "MB on disk" };

/** `columns` are the figures that a measure's table shows, with their headings. */
export const MEASURES = {
  ranking: {
    title: "Ranking (MRR@10, higher is better)",
    run: onIndex(ranking),
    columns: { exact: "As written", typo: "Misspelt", prefix: "Half typed" },
    higherIsBetter: true,
  },
  cold: {
    title: "First search, on slow 4G",
    run: onIndex(cold),
    columns: { coldKB: "kB", requests: "Requests", coldMs: "Wait, ms" },
  },
  typing: {
    title: "Typing a query",
    run: onIndex(typing),
    columns: {
      typedKB: "kB",
      keyMedianMs: "Median key, ms",
      keyP95Ms: "p95 key, ms",
      stalledPercent: "Keys with a long task, %",
    },
  },
  build: { title: "Build", run: build, columns: BUILD_COLUMNS },
  redeploy: {
    title: "Redeploy after one new page",
    run: onIndex(redeploy),
    columns: { changedFiles: "Files changed", changedKB: "kB changed" },
  },
  scale: {
    title: "Scale",
    run: scale,
    columns: {
      ...BUILD_COLUMNS,
      largestMB: "Largest file, MB",
      coldKB: "First search, kB",
      coldMs: "Wait, ms",
      wholeFilesKB: "kB, if the host ignores ranges",
    },
  },
};
