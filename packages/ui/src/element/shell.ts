import { adoptStyles, create, fill, icon } from "../dom/create.ts";
import { MAGNIFIER } from "../dom/icons.ts";
import { buttonLabel } from "./button-label.ts";
import type { Overlay, Shell, Source } from "./contract.ts";
import { emit } from "./events.ts";
import { loadFailure } from "./load-failure.ts";
import { preload } from "./preload.ts";
import css from "./shell.css";
import { shortcutsOf } from "./shortcuts.ts";
import type { SitesiftSearchElement } from "./types.ts";

// An Enter that belongs to an input method has another code.
const ENTER = 13;

export function createShell(host: SitesiftSearchElement, source: Source): Shell {
  const root = host.attachShadow({ mode: "open" });
  const input = create("input", { part: "input" });
  const field = create("div", { part: "field" }, icon(MAGNIFIER), input);
  const dialog = host.hasAttribute("inline") ? undefined : create("dialog", { part: "panel" }, field);
  const panel = dialog ?? create("div", { part: "panel" }, field);
  let loading: Promise<Overlay> | undefined;

  const shell: Shell = {
    host,
    panel,
    dialog,
    input,
    source,
    async wake() {
      try {
        if (!loading) preload(shell);
        loading ??= import("../overlay/overlay.ts").then((module) => module.createOverlay(shell));
        shell.overlay = await loading;
        failure.remove();
        shell.overlay.wake();
      } catch {
        loading = undefined;
        panel.append(failure);
      }
    },
  };

  const failure = loadFailure(shell);
  panel.onclose = () => emit(host, "sitesift-close");
  input.onkeydown = (event) => {
    shell.enterWasPressed = event.keyCode === ENTER;
  };
  adoptStyles(root, css);
  return shell;
}

/** Draws the button. It runs each time the element is placed, as a router may carry it to a page in another language. */
export function drawShell(shell: Shell): void {
  const label = buttonLabel(shell.host);
  const modifier = /Mac/.test(navigator.userAgent) ? "⌘" : "Ctrl ";
  const shortcut = shortcutsOf(shell.host)[0]!.replace("mod+", modifier);
  const button = create(
    "button",
    { part: "button" },
    icon(MAGNIFIER),
    create("span", { part: "label" }, label),
    create("kbd", { part: "shortcut", "aria-hidden": true }, shortcut),
  );
  // The empty element sets the width; see the style sheet.
  const slot = create("slot", { name: "button", "data-sitesift-open": "" }, button, create("div", {}));
  shell.panel.ariaLabel = label;
  shell.input.ariaLabel = label;
  fill(shell.host.shadowRoot!, shell.dialog && slot, shell.panel);
}
