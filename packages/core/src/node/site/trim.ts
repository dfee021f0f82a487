import type { Document, Section } from "../documents/document.ts";
import { DROPPED, MUTED } from "./verdicts.ts";

const MUTED_WEIGHT = 0.2;

/** Remembers each page's last trimming. Engines know a page that they have analysed by its identity. */
export type Trimmings = WeakMap<Document, { key: string; trimmed: Document }>;

/** Names what `fates` does to a page's text. It is empty where that is nothing. */
export function trimmingKey(fates: Uint8Array | undefined): string {
  const changes: number[] = [];
  fates?.forEach((fate, line) => {
    if (fate >= MUTED) changes.push(fate === DROPPED ? line : ~line);
  });
  return changes.join();
}

/** The sections that are left. What stood under a dropped heading goes on from the section before it. */
export function trimmedSections(sections: Section[], fates: Uint8Array): Section[] {
  const kept: Section[] = [{ heading: "", blocks: [] }];
  let line = 0;
  for (const section of sections) {
    // Even an empty heading may carry an anchor.
    if (fates[line++] !== DROPPED && (section.heading || section.anchor)) kept.push({ ...section, blocks: [] });
    for (const block of section.blocks) {
      const fate = fates[line++];
      if (fate !== DROPPED) kept.at(-1)!.blocks.push(fate === MUTED ? { ...block, weight: MUTED_WEIGHT } : block);
    }
  }
  return kept[0]!.blocks.length > 0 ? kept : kept.slice(1);
}
