import { readerScript } from "../engines/engines.mjs";
import { asNewReader } from "../harness/reader.mjs";
import { hostIndex, slowLink } from "../harness/static-host.mjs";
import { median, percentile, sampleQueries, total } from "../harness/statistics.mjs";
import { halfTyped, misspelt } from "../sites/query-variants.mjs";
import { pageName } from "../sites/sites.mjs";

const SLOW_4G = { latencyMs: 150, kilobitsPerSecond: 1600 };
const RESULTS_SHOWN = 5;
// A one-file index takes as long for every query, so a few runs of it are enough.
const PATIENCE_MS = 45_000;
const FEWEST_RUNS = 3;
const FEWEST_RANKED = 30;

export async function ranking(site, engine, folder) {
  const sets = { exact: site.queries, typo: await misspelt(site.queries), prefix: halfTyped(site.queries) };
  const scores = {};
  for (const [name, queries] of Object.entries(sets)) {
    if (queries.length === 0) continue;
    const visit = async (search) => ({ score: await meanReciprocalRank(sampleQueries(queries, 300), search) });
    scores[name] = (await withHost({ engine, folder }, (host) => asNewReader(host, visit))).score;
  }
  return scores;
}

async function meanReciprocalRank(queries, search) {
  const [reciprocals, deadline] = [[], performance.now() + PATIENCE_MS];
  for (const { text, answers } of queries) {
    const rank = (await search(text, 10)).urls.findIndex((url) => answers.includes(pageName(url))) + 1;
    reciprocals.push(rank && 1 / rank);
    if (reciprocals.length >= FEWEST_RANKED && performance.now() > deadline) break;
  }
  return total(reciprocals) / reciprocals.length;
}

export async function cold(site, engine, folder, { ignoresRanges } = {}) {
  const hosting = { engine, folder, ignoresRanges, link: slowLink(SLOW_4G) };
  const visits = await visitEach(sampleQueries(site.queries, 21), hosting, (text, search) =>
    search(text, RESULTS_SHOWN),
  );
  const middle = (figure) => median(visits.map((visit) => visit[figure]));
  return { coldKB: middle("kB"), requests: middle("requests"), coldMs: middle("ms") };
}

export async function typing(site, engine, folder) {
  const visits = await visitEach(sampleQueries(site.queries, 15), { engine, folder }, async (text, search) => {
    const keys = [];
    for (let typed = 1; typed <= Math.min(text.length, 24); typed++) {
      keys.push(await search(text.slice(0, typed), RESULTS_SHOWN));
    }
    return { keys };
  });
  // The first key loads the engine, and `cold` measures that wait.
  const waits = visits.flatMap(({ keys }) => keys.slice(1).map(({ ms }) => ms));
  const keys = visits.flatMap((visit) => visit.keys);
  return {
    typedKB: median(visits.map(({ kB }) => kB)),
    keyMedianMs: median(waits),
    keyP95Ms: percentile(waits, 95),
    stalledPercent: (100 * keys.filter(({ longTasks }) => longTasks).length) / keys.length,
  };
}

/** A new reader for each query. */
function visitEach(queries, hosting, visit) {
  return withHost(hosting, async (host) => {
    const [visits, deadline] = [[], performance.now() + PATIENCE_MS];
    for (const { text } of queries) {
      visits.push(await asNewReader(host, (search) => visit(text, search)));
      if (visits.length >= FEWEST_RUNS && performance.now() > deadline) break;
    }
    return visits;
  });
}

async function withHost({ engine, ...hosting }, use) {
  const host = await hostIndex({ ...hosting, readerScript: readerScript(engine) });
  return use(host).finally(host.close);
}
