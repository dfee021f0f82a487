// What the idle script and the overlay, which loads later, know of each other.
import type { Strings } from "../strings/english.ts";
import type { SitesiftSearchElement } from "./types.ts";

/** Where the element's files come from: an index folder, or the site's own bundle. */
export interface Source {
  /** The index folder of an element that names none. */
  index: string;
  translation(code: string): Promise<Strings>;
}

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
  source: Source;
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
