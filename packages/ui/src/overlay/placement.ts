import type { Question } from "../search/session.ts";

/** How the panel sits in the page: as a dialog over it, or as a search page. */
export interface Placement {
  /** The panel is on view. It may be called again with no `leave` between. */
  arrive(): void;
  /** The dialog closed, or the element left the page. */
  leave(): void;
  asked?(question: Question): void;
}
