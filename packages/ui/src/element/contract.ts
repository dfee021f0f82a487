// What the idle script and the overlay, which loads later, know of each other.
import type { SitesiftSearchElement } from "./types.ts";

/**
 * What exists before the overlay's code loads: the button, and a panel with a real input. The overlay builds round that
 * input, so no letter is lost, a composition goes on, and a phone's keyboard opens within the reader's tap.
 */
export interface Shell {
  host: SitesiftSearchElement;
  panel: HTMLElement;
  /** The panel again, unless the element is inline. */
  dialog: HTMLDialogElement | undefined;
  input: HTMLInputElement;
  /** The index folder of an element that names none. */
  defaultIndex: string;
  /** Whether the last key before the overlay came was Enter. */
  enterWasPressed?: boolean;
  overlay?: Overlay;
  /** Loads the overlay if need be, and has it show itself if the panel is on view. */
  wake(): Promise<void>;
}

export interface Overlay {
  /** Brings the panel up to date, if it is on view. */
  wake(): void;
  close(): void;
}
