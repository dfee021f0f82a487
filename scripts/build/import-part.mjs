// This runs in the browser: lazy-parts.mjs puts it into each script that has lazy parts.
// Browsers remember an import that failed or hangs for the life of the page. A new query string makes them ask again.

/** A part that is still missing after this long has failed or hangs. It is less than `lazyScript`'s timeout. */
const PATIENCE_MS = 5000;

const firstAsked = {};

const importAfresh = (url) => import(`${url}?${Date.now()}`);

export function importPart(url) {
  return import(url).catch(() => importAfresh(url));
}

/** For `lazyScript`, which keeps what it has loaded, and so calls again only after a failure or a timeout. */
export function importTimedPart(url) {
  firstAsked[url] ??= Date.now();
  const overdue = Date.now() - firstAsked[url] > PATIENCE_MS;
  return overdue ? importAfresh(url) : importPart(url);
}
