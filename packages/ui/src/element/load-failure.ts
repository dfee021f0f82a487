import { create } from "../dom/create.ts";
import type { Shell } from "./contract.ts";

/** What shows when the overlay's script does not load. The connection failed, or else an upgrade has deleted it. */
export function loadFailure(shell: Shell): HTMLElement {
  const retry = create("button", {}, "Search failed. Retry");
  const reload = create("button", {}, "Reload the page");
  retry.onclick = () => shell.host.open();
  // A reload alone may take the outdated ui.js from the browser's cache again.
  reload.onclick = () => fetch(`${shell.source.index}ui.js`, { cache: "reload" }).finally(() => location.reload());
  return create("div", {}, retry, reload);
}
