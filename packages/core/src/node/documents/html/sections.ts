import type { Block, Section } from "../document.ts";
import { readsTheSame } from "../text.ts";
import type { Passage } from "./passages.ts";

/** Puts blocks under their headings. A first heading that repeats the title is no section. */
export function groupSections(passages: Passage[], title: string): Section[] {
  const sections: Section[] = [{ heading: "", blocks: [] }];
  let titleSeen = false;
  for (const { block, level } of passages) {
    if (!level) sections.at(-1)!.blocks.push(block);
    else if (!titleSeen && (sections.length === 1 || level === 1) && readsTheSame(block.text, title)) titleSeen = true;
    else sections.push(sectionUnder(block));
  }
  return sections[0]!.blocks.length > 0 ? sections : sections.slice(1);
}

function sectionUnder({ text, anchor, links }: Block): Section {
  return { heading: text, anchor: anchor || undefined, links, blocks: [] };
}
