import { create } from "../dom/create.ts";
import type { Shell } from "../element/shell.ts";
import { followColorScheme } from "./color-scheme.ts";
import type { Placement } from "./placement.ts";
import { lockScroll } from "./scroll-lock.ts";

/** The panel as a modal dialog. The browser traps and restores the focus, and keeps it above the whole page. */
export function modalPlacement(shell: Shell, onLeave: () => void): Placement {
  const { host, panel } = shell;
  let visit: AbortController | undefined;

  function leave(): void {
    panel.close!();
    visit?.abort();
    visit = undefined;
    onLeave();
  }

  function arrive(): void {
    if (visit) return;
    visit = new AbortController();
    const { signal } = visit;
    signal.addEventListener("abort", lockScroll());
    keepOnView(shell, signal);
    followColorScheme(panel, () => document.querySelector("main") ?? document.body, signal);
    fitAboveKeyboard(panel, signal);
    closeOnNavigation(() => host.close(), signal);
  }

  // Only a press that starts on the backdrop counts: selecting text often ends there.
  let pressedBackdrop = false;
  panel.onpointerdown = ({ clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = panel.getBoundingClientRect();
    pressedBackdrop = x < left || x > right || y < top || y > bottom;
  };
  panel.onclick = ({ target }) => {
    if (pressedBackdrop && target === panel) leave();
  };
  panel.addEventListener("close", () => panel.open || leave());
  return { arrive, leave };
}

/** A dialog inside a hidden menu would block the page and show nothing, so it moves to `<body>` for the visit. */
function keepOnView({ host, panel, input }: Shell, signal: AbortSignal): void {
  const home = host.shadowRoot!;
  const standIn = create("div", {});
  const check = () => {
    if (panel.offsetHeight || !panel.open || standIn.shadowRoot) return;
    const root = document.body.appendChild(standIn).attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [...home.adoptedStyleSheets];
    root.append(panel);
    panel.removeAttribute("open");
    panel.showModal!();
    input.focus();
  };
  addEventListener("resize", check, { signal });
  signal.addEventListener("abort", () => {
    if (standIn.shadowRoot) home.append(panel);
    standIn.remove();
  });
  check();
}

/** A phone's keyboard covers the layout viewport without shrinking it. */
function fitAboveKeyboard(panel: HTMLElement, signal: AbortSignal): void {
  const viewport = visualViewport!;
  const fit = () => panel.style.setProperty("--visible-height", `${viewport.height * viewport.scale}px`);
  viewport.addEventListener("resize", fit, { signal });
  fit();
}

function closeOnNavigation(close: () => void, signal: AbortSignal): void {
  const { href, hash, pathname, search } = location;
  const closeIfMoved = () => location.href === href || close();
  for (const type of ["popstate", "hashchange"]) addEventListener(type, closeIfMoved, { signal });
  addEventListener("pagehide", close, { signal });
  // Only the Navigation API tells of a router's `pushState`.
  (window as { navigation?: EventTarget }).navigation?.addEventListener("currententrychange", closeIfMoved, { signal });
  // The hash that opened the dialog goes with it, or a reload would open it again.
  signal.addEventListener("abort", () => {
    if (hash === "#search" && location.href === href) history.replaceState(history.state, "", pathname + search);
  });
}
