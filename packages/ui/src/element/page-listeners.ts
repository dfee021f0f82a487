import type { Shell } from "./contract.ts";
import { isShortcut, shortcutsOf } from "./shortcuts.ts";

/** The elements that are on the page. They share one set of listeners, so that only one answers. */
export const shells = new Set<Shell>();

/** The one that is open, else the first on view, else the first. */
function likeliest(among = [...shells]): Shell | undefined {
  return among.find((shell) => shell.dialog?.open) ?? among.find((shell) => shell.host.offsetHeight) ?? among[0];
}

/** A page with a section named "Search" keeps its anchor. */
function searchHashIsFree(): boolean {
  return !document.querySelector("#search:is(h1,h2,h3,h4,section)");
}

export function openForHash(): void {
  if (location.hash === "#search" && searchHashIsFree()) likeliest()?.host.open();
}

/** A click on a trigger opens the search. Pointing at one, or focusing it, loads it. */
function onTrigger(event: Event): void {
  const path = event.composedPath() as Partial<Element>[];
  const isWithin = (selector: string) => path.some((node) => node.matches?.(selector));
  const isTrigger = isWithin("[data-sitesift-open]") || (isWithin('[href="#search"]') && searchHashIsFree());
  if (!isTrigger) return;
  const shell = [...shells].find((shell) => path.includes(shell.host)) ?? likeliest();
  if (shell && event.type === "click") {
    event.preventDefault();
    shell.host.open();
  } else {
    shell?.wake();
  }
}

function isTyping(event: KeyboardEvent): boolean | undefined {
  const target = event.composedPath()[0] as Partial<Element>;
  const isCommand = event.ctrlKey || event.metaKey || event.altKey;
  return !isCommand && target.matches?.(":read-write,select,dialog *");
}

function onKey(event: KeyboardEvent): void {
  if (isTyping(event)) return;
  const listening = [...shells].filter((shell) => shortcutsOf(shell.host).some((keys) => isShortcut(keys, event)));
  const shell = likeliest(listening);
  if (!shell) return;
  event.preventDefault();
  const selectedText = `${getSelection()}`.trim();
  if (shell.dialog?.open) shell.host.close();
  else shell.host.open(selectedText || undefined);
}

export function listenToPage(): void {
  // These capture, so as to come before a router's handler for links.
  for (const type of ["click", "pointerover", "focusin"]) addEventListener(type, onTrigger, true);
  addEventListener("keydown", onKey, true);
  addEventListener("hashchange", openForHash);
}
