import type { Shell } from "../element/contract.ts";
import { followColorScheme } from "./color-scheme.ts";

/** A search that has stood this long has been read, and keeps its place in the history. */
const READING_MS = 2000;

/** Makes the panel a search page, whose query follows the URL. Returns the function that puts the query in the URL. */
export function beSearchPage({ host, panel, input }: Shell, search: () => void, signal: AbortSignal): () => void {
  const param = host.getAttribute("param") || "q";
  let lastEdit = 0;

  function read(): void {
    lastEdit = 0;
    input.value = new URL(location.href).searchParams.get(param) ?? "";
  }

  function write(): void {
    const url = new URL(location.href);
    const query = input.value.trim();
    if (query === (url.searchParams.get(param) ?? "").trim()) return;
    if (query) url.searchParams.set(param, query);
    else url.searchParams.delete(param);
    const method = Date.now() - lastEdit > READING_MS ? "pushState" : "replaceState";
    lastEdit = Date.now();
    // The state is the site's router's.
    history[method](history.state, "", url);
  }

  // Letters typed before this code came win over the URL.
  if (!input.value) read();
  input.onblur = () => (lastEdit = 0);
  addEventListener(
    "popstate",
    () => {
      read();
      search();
    },
    { signal },
  );
  followColorScheme(panel, host, signal);
  return write;
}
