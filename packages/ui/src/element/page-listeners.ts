import type { Shell } from "./contract.ts";
import { isShortcut, shortcutsOf } from "./shortcuts.ts";

/** The elements that are on the page. They share one set of listeners, so that only one answers. */
export const shells = new Set<Shell>();

/** The one that is open, else the first on view, else the first. */
function likeliest(among = [...shells]): Shell | undefined {
  return among.find(({ dialog }) => dialog?.open) ?? among.find(({ host }) => host.offsetHeight) ?? among[0];
}

/** A page with a section named "Search" keeps its anchor. */
function searchHashIsFree(): boolean {
  return !document.querySelector("#search:is(h1,h2,h3,h4,section)");
}

export function openForHash(): void {
  if (location.hash === "#search" && searchHashIsFree()) likeliest()?.host.open();
}

function onTrigger(event: Event): void {
  const path = event.composedPath() as HTMLElement[];
  const isTrigger = path.some(
    (node) => node.matches?.("[data-sitesift-open]") || (node.matches?.('[href="#search"]') && searchHashIsFree()),
  );
  if (!isTrigger) return;
  const shell = [...shells].find(({ host }) => path.includes(host)) ?? likeliest();
  if (event.type === "click" && shell) {
    event.preventDefault();
    shell.host.open();
  } else shell?.wake();
}

function onKey(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element;
  if (!(event.ctrlKey || event.metaKey || event.altKey) && target.matches?.(":read-write,select,dialog *")) return;
  const shell = likeliest([...shells].filter(({ host }) => shortcutsOf(host).some((keys) => isShortcut(keys, event))));
  if (!shell) return;
  event.preventDefault();
  if (shell.dialog?.open) shell.host.close();
  else shell.host.open(`${getSelection()}`.trim() || undefined);
}

export function listenToPage(): void {
  // These capture, so as to come before a router's handler for links.
  for (const type of ["click", "pointerover", "focusin"]) addEventListener(type, onTrigger, true);
  addEventListener("keydown", onKey, true);
  addEventListener("hashchange", openForHash);
}
