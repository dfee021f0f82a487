import { highlightIsRequested } from "../highlight/request.ts";
import type { Shell } from "./contract.ts";
import { emit } from "./events.ts";
import { listenToPage, openForHash, shells } from "./page-listeners.ts";
import { createShell, drawShell } from "./shell.ts";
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
        drawShell(this.#shell);
        shells.add(this.#shell);
        openForHash();
        if (this.hasAttribute("inline") || highlightIsRequested()) this.#shell.wake();
      }

      disconnectedCallback(): void {
        shells.delete(this.#shell);
        this.close();
      }

      open(query?: string): void {
        const { dialog, input, wake } = this.#shell;
        input.value = query ?? input.value;
        if (dialog && !dialog.open) {
          dialog.showModal();
          emit(this, "sitesift-open");
        }
        input.focus();
        input.select();
        wake();
      }

      close(): void {
        this.#shell.dialog?.close();
        this.#shell.overlay?.close();
      }
    },
  );
}
