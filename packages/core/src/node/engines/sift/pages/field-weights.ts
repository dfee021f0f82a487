import type { Settings } from "../../../options/schema.ts";

/** What one word counts for in a field. */
export interface FieldWeight {
  /** Mentions' worth. It is scaled by the page's length, and more of it helps less and less. */
  frequency: number;
  /** The prominence of a word that makes up the whole field. */
  prominence: number;
}

export type FieldWeights = Record<"title" | "heading" | "term" | "tag" | "description" | "text" | "code", FieldWeight>;

const T = (name: string, value: number): number => Number(process.env[name] ?? value);
export const PART_FREQUENCY = T("PARTF", 0.5);
export const LINK_FREQUENCY = T("LINKF", 0.3);
export const SHARE_POWER = T("SHP", 0.7);
export const LEAD_SHARE = T("LEAD", 0.6);

/** Mentions count in full on a page of this many words. A fixed figure keeps a page's weights from following the site's. */
const TYPICAL_LENGTH = T("LEN", 400);

export function lengthFactor(words: number): number {
  return (TYPICAL_LENGTH / (words + T("LEN0", 40))) ** T("LENP", 0.6);
}

export function fieldWeights(given: Settings["weights"] = {}): FieldWeights {
  const field = (frequency: number, prominence: number, scale = 1) => ({
    frequency: frequency * scale,
    prominence: prominence * scale,
  });
  return {
    title: field(T("TF", 2), T("TP", 1), given.title),
    heading: field(T("HF", 2), T("HP", 0.6), given.headings),
    term: field(T("DF", 1.5), T("DP", 0.5), given.headings),
    tag: field(2, 0.35, given.tags),
    description: field(1.5, 0, given.description),
    text: field(1, 0, given.text),
    code: field(T("CF", 0.7), 0, given.text),
  };
}
