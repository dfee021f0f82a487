import { adoptStyles, create, fill, icon } from "../dom/create.ts";
import { MAGNIFIER } from "../dom/icons.ts";
import type { Overlay } from "../overlay/overlay.ts";
import { buttonLabel } from "./button-label.ts";
import { emit } from "./events.ts";
import css from "./shell.css";
import { shortcutsOf } from "./shortcuts.ts";
import type { SitesiftSearchElement } from "./types.ts";

// An Enter that belongs to an input method has another code.
const ENTER = 13;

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
  /** Whether the last key before the overlay came was Enter. */
  enter?: boolean;
  overlay?: Overlay;
  /** Loads the overlay if need be, and has it show itself if the panel is on view. */
  wake(): Promise<void>;
}

export function createShell(host: SitesiftSearchElement, index: string): Shell {
  const root = host.attachShadow({ mode: "open" });
  const input = create("input", { part: "input" });
  const field = create("div", { part: "field" }, icon(MAGNIFIER), input);
  const panel = create(host.hasAttribute("inline") ? "div" : "dialog", { part: "panel" }, field);
  const retry = create("button", {}, "Search failed. Retry");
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
    shell.enter = event.keyCode === ENTER;
  };
  adoptStyles(root, css);
  return shell;
}

/** Draws the button. It runs each time the element is placed, as a router may carry it to a page in another language. */
export function drawShell({ host, panel, input }: Shell): void {
  const label = buttonLabel(host);
  const shortcut = shortcutsOf(host)[0]!.replace("mod+", /Mac/.test(navigator.userAgent) ? "⌘" : "Ctrl ");
  const button = create(
    "button",
    { part: "button" },
    icon(MAGNIFIER),
    create("span", { part: "label" }, label),
    create("kbd", { part: "shortcut", "aria-hidden": true }, shortcut),
  );
  const slot = create("slot", { name: "button", "data-sitesift-open": "" }, button);
  panel.ariaLabel = input.ariaLabel = label;
  fill(host.shadowRoot!, !host.hasAttribute("inline") && slot, panel);
}
