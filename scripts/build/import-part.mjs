// This runs in the browser: lazy-parts.mjs puts it into each script that has lazy parts.

/** A part that is still missing after this long has failed or hangs. It is less than any caller's timeout. */
const PATIENCE_MS = 5000;

const loaded = {};
const firstAsked = {};

/** Browsers remember an import that failed or hangs for the life of the page. A new query string makes them ask again. */
export async function importPart(url) {
  const afresh = () => import(`${url}?${Math.random()}`);
  firstAsked[url] ??= Date.now();
  const overdue = Date.now() - firstAsked[url] > PATIENCE_MS;
  loaded[url] ??= await (overdue ? afresh() : import(url).catch(afresh));
  return loaded[url];
}
