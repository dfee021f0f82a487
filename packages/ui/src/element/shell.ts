import { adoptStyles, create, fill, icon } from "../dom/create.ts";
import { MAGNIFIER } from "../dom/icons.ts";
import { buttonLabel } from "./button-label.ts";
import type { Overlay, Shell } from "./contract.ts";
import { emit } from "./events.ts";
import css from "./shell.css";
import { shortcutsOf } from "./shortcuts.ts";
import type { SitesiftSearchElement } from "./types.ts";

// An Enter that belongs to an input method has another code.
const ENTER = 13;

export function createShell(host: SitesiftSearchElement, defaultIndex: string): Shell {
  const root = host.attachShadow({ mode: "open" });
  const input = create("input", { part: "input" });
  const field = create("div", { part: "field" }, icon(MAGNIFIER), input);
  const panel = create(host.hasAttribute("inline") ? "div" : "dialog", { part: "panel" }, field);
  const retry = create("button", {}, "Search failed. Retry");
  let loading: Promise<Overlay> | undefined;

  const shell: Shell = {
    host,
    panel,
    dialog: "open" in panel ? panel : undefined,
    input,
    defaultIndex,
    async wake() {
      try {
        loading ??= import("../overlay/overlay.ts").then((module) => module.createOverlay(shell));
        shell.overlay = await loading;
        retry.remove();
        shell.overlay.wake();
      } catch {
        loading = undefined;
        panel.append(retry);
      }
    },
  };

  retry.onclick = () => host.open();
  panel.onclose = () => emit(host, "sitesift-close");
  input.onkeydown = (event) => {
    shell.enterWasPressed = event.keyCode === ENTER;
  };
  adoptStyles(root, css);
  return shell;
}

/** Draws the button. It runs each time the element is placed, as a router may carry it to a page in another language. */
export function drawShell({ host, panel, dialog, input }: Shell): void {
  const label = buttonLabel(host);
  const modifier = /Mac/.test(navigator.userAgent) ? "⌘" : "Ctrl ";
  const shortcut = shortcutsOf(host)[0]!.replace("mod+", modifier);
  const button = create(
    "button",
    { part: "button" },
    icon(MAGNIFIER),
    create("span", { part: "label" }, label),
    create("kbd", { part: "shortcut", "aria-hidden": true }, shortcut),
  );
  const slot = create("slot", { name: "button", "data-sitesift-open": "" }, button);
  panel.ariaLabel = label;
  input.ariaLabel = label;
  fill(host.shadowRoot!, dialog && slot, panel);
}
