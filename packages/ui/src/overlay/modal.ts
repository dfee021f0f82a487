import { create } from "../dom/create.ts";
import type { Shell } from "../element/shell.ts";
import { followColorScheme } from "./color-scheme.ts";
import { lockScroll } from "./scroll-lock.ts";

/** Makes the open dialog behave until `signal` aborts. The browser itself traps the focus and gives it back. */
export function beModal(shell: Shell, signal: AbortSignal): void {
  const { host, panel } = shell;
  const close = () => host.close();
  signal.addEventListener("abort", lockScroll());
  keepOnView(shell, signal);
  followColorScheme(panel, document.querySelector("main") ?? document.body, signal);
  fitAboveKeyboard(panel, signal);
  closeOnNavigation(close, signal);
  panel.addEventListener("close", () => panel.open || close(), { signal });

  // Only a press that starts on the backdrop counts: selecting text often ends there.
  panel.onpointerdown = ({ target, offsetX, offsetY }) => {
    const outside = offsetX < 0 || offsetY < 0 || offsetX > panel.offsetWidth || offsetY > panel.offsetHeight;
    panel.onclick = target === panel && outside ? close : null;
  };
}

/** A dialog inside a hidden menu would block the page and show nothing, so it moves to `<body>` for the visit. */
function keepOnView({ host, panel, input }: Shell, signal: AbortSignal): void {
  const home = host.shadowRoot!;
  const standIn = create("div", {});
  const check = () => {
    if (panel.offsetHeight || !panel.open || standIn.shadowRoot) return;
    const root = document.body.appendChild(standIn).attachShadow({ mode: "open" });
    root.adoptedStyleSheets = home.adoptedStyleSheets;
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
  // The hash that opened the dialog goes, or a reload would open it again.
  if (location.hash === "#search") history.replaceState(history.state, "", location.href.split("#")[0]);
  const { href } = location;
  const closeIfMoved = () => location.href === href || close();
  addEventListener("popstate", closeIfMoved, { signal });
  addEventListener("pagehide", close, { signal });
  // Only the Navigation API tells of a router's `pushState`.
  (window as { navigation?: EventTarget }).navigation?.addEventListener("currententrychange", closeIfMoved, { signal });
}
