import { HIGHLIGHT_KEY } from "../highlight/request.ts";
import { emit } from "./events.ts";
import { listenToPage, openForHash, shells } from "./page-listeners.ts";
import { createShell, type Shell } from "./shell.ts";
import type { SitesiftSearchElement } from "./types.ts";

const TAG = "sitesift-search";

export function defineElement(defaultIndex: string): void {
  if (customElements.get(TAG)) return;
  listenToPage();
  customElements.define(
    TAG,
    class extends HTMLElement implements SitesiftSearchElement {
      #shell!: Shell;

      connectedCallback(): void {
        this.#shell ??= createShell(this, defaultIndex);
        shells.add(this.#shell);
        if (this.hasAttribute("inline")) this.#shell.wake();
        openForHash();
        try {
          if (localStorage[HIGHLIGHT_KEY])
            import("../highlight/highlight-page.ts").then((part) => part.highlightPage());
        } catch {
          // Storage is blocked, so there is nothing to highlight.
        }
      }

      disconnectedCallback(): void {
        shells.delete(this.#shell);
        this.close();
      }

      open(query?: string): void {
        const { panel, input, wake } = this.#shell;
        input.value = query ?? input.value;
        if (panel.open === false) {
          panel.showModal!();
          emit(this, "sitesift-open");
        }
        input.focus();
        input.select();
        wake();
      }

      close(): void {
        this.#shell.overlay?.close();
        this.#shell.panel.close?.();
      }
    },
  );
}
