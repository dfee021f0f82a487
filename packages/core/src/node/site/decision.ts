/** What the build made of a page, where that is anything but indexing it as it stands. */
export interface Decision {
  url: string;
  /** `trimmed` pages are indexed without some text that belongs elsewhere. */
  outcome: "trimmed" | "lowered" | "folded" | "left out";
  /** Short and alike for like pages, as a summary counts them. */
  reason: string;
  /** The page that a folded one gives way to. */
  into?: string | undefined;
  /** The option or attribute that overrules it. */
  remedy: string;
}
