import { highlightIsRequested } from "../highlight/request.ts";
import type { Shell, Source } from "./contract.ts";
import { emit } from "./events.ts";
import { listenToPage, openForHash, shells } from "./page-listeners.ts";
import { createShell, drawShell } from "./shell.ts";
import type { SitesiftSearchElement } from "./types.ts";

const TAG = "sitesift-search";

export function defineElement(source: Source): void {
  if (customElements.get(TAG)) return;
  listenToPage();
  customElements.define(
    TAG,
    class extends HTMLElement implements SitesiftSearchElement {
      #shell!: Shell;

      connectedCallback(): void {
        this.#shell ??= createShell(this, source);
        drawShell(this.#shell);
        shells.add(this.#shell);
        openForHash();
        if (!this.#shell.dialog || highlightIsRequested()) this.#shell.wake();
      }

      disconnectedCallback(): void {
        shells.delete(this.#shell);
        this.close();
      }

      open(query?: string): void {
        const shell = this.#shell;
        shell.input.value = query ?? shell.input.value;
        if (shell.dialog && !shell.dialog.open) {
          shell.dialog.showModal();
          emit(this, "sitesift-open");
        }
        shell.input.focus();
        shell.input.select();
        shell.wake();
      }

      close(): void {
        this.#shell.dialog?.close();
        this.#shell.overlay?.close();
      }
    },
  );
}
