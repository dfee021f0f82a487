import { adoptStyles, create, fill, icon } from "../dom/create.ts";
import { MAGNIFIER } from "../dom/icons.ts";
import { isComposing } from "../dom/keys.ts";
import type { Overlay } from "../overlay/overlay.ts";
import { buttonLabel } from "./button-label.ts";
import { emit } from "./events.ts";
import css from "./shell.css";
import { shortcutsOf } from "./shortcuts.ts";
import type { SitesiftSearchElement } from "./types.ts";

/**
 * What exists before the overlay's code loads: the button, and a panel with a real input. The overlay builds round that
 * input, so no letter is lost, a composition goes on, and a phone's keyboard opens within the reader's tap.
 */
export interface Shell {
  host: SitesiftSearchElement;
  /** A `<dialog>`, or a `<div>` when inline. */
  panel: HTMLElement & Partial<Pick<HTMLDialogElement, "open" | "showModal" | "close">>;
  input: HTMLInputElement;
  /** The index folder of an element that names none. */
  index: string;
  /** What the input held if Enter came before the overlay. */
  entered?: string;
  overlay?: Overlay;
  /** Loads the overlay if need be, and has it show itself if the panel is on view. */
  wake(): Promise<void>;
}

export function createShell(host: SitesiftSearchElement, index: string): Shell {
  const root = host.attachShadow({ mode: "open" });
  const inline = host.hasAttribute("inline");
  const label = buttonLabel(host);
  const input = create("input", { part: "input", "aria-label": label });
  const field = create("div", { part: "field" }, icon(MAGNIFIER), input);
  const panel = create(inline ? "div" : "dialog", { part: "panel", "aria-label": label }, field);
  const retry = create("button", {}, "Search did not load. Try again");
  let loading: Promise<Overlay> | undefined;

  const shell: Shell = {
    host,
    panel,
    input,
    index,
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
    if (event.key === "Enter" && !isComposing(event)) shell.entered = input.value;
  };
  adoptStyles(root, css);
  root.append(inline ? "" : createButton(label, shortcutsOf(host)[0]!), panel);
  return shell;
}

function createButton(label: string, shortcut: string): Element {
  const modifier = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl ";
  return fill(
    create("slot", { name: "button", "data-sitesift-open": "" }),
    create(
      "button",
      { part: "button", "aria-label": label, "aria-haspopup": "dialog" },
      icon(MAGNIFIER),
      create("span", { part: "label" }, label),
      create("kbd", { part: "shortcut", "aria-hidden": true }, shortcut.replace("mod+", modifier)),
    ),
  );
}
