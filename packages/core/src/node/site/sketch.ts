import type { Block, Document, Link, Section } from "../documents/document.ts";
import { decoded, linkResolver } from "./addresses.ts";
import { fingerprint } from "./fingerprint.ts";

// What kind of text a line is, as bits.
export const HEADING = 1;
export const TERM = 2;
export const CODE = 4;
/** In a table row's second cell or a later one. */
export const CELL = 8;
/** Nearly all of it is link text. */
export const LINKED = 16;
/** The author gave it a weight. */
export const WEIGHTED = 32;
/** It starts with a link, or has one after no more than a date. */
export const LEADS_WITH_LINK = 64;
/** A heading that is a version's number. */
export const RELEASE = 128;

/**
 * A page in the little that it takes to compare it with others. Its lines are, for each section, the heading (even an
 * empty one) and then the blocks. The arrays have an item for each line.
 */
export interface Outline {
  prints: Float64Array;
  sizes: Uint32Array;
  kinds: Uint8Array;
}

export interface Sketch extends Outline {
  /** Address, anchor and text, with tabs between. */
  links: string[];
  /** The line that each link is on. */
  linkLines: Uint32Array;
  /** The description and the first text: what a teaser for the page would be cut from. */
  opening: string;
}

const OPENING_LENGTH = 1200;
/** A longer link is a card or a sentence, and no name for its target. */
const LONGEST_LINK_TEXT = 200;
const LONGEST_DATE = 32;
/** Such as "1.4.2", "v2.0 (2024-05-31)" or "Version 3.1 - May 2024", but not the numbered section "8.1. Types". */
const RELEASE_HEADING =
  /^(?:(?:version|release) )?\[?v?\d+(?:\.\d+){1,3}(?:[-.]?[a-z]+\.?\d*)?\]?(?:$|[ :]+[-–—(/]? ?(?:\S+ ){0,2}\d{4})/i;

const madeElsewhere = new WeakMap<Document, Sketch>();

/** Hands on, with a document, the sketch that a parsing thread made of it. */
export function withSketch(document: Document, sketch: Sketch): Document {
  madeElsewhere.set(document, sketch);
  return document;
}

/** The sketch that came with a document, which is then forgotten, or else a new one. */
export function takeSketch(document: Document): Sketch {
  const sketch = madeElsewhere.get(document) ?? sketchOf(document);
  madeElsewhere.delete(document);
  return sketch;
}

/** Once a page is sketched, its links need not cross threads a second time. This changes the document. */
export function withoutLinks(document: Document): Document {
  for (const section of document.sections) {
    if (section.links) section.links = undefined;
    for (const block of section.blocks) if (block.links) block.links = undefined;
  }
  return document;
}

export function sketchOf(document: Document): Sketch {
  const count = document.sections.reduce((sum, { blocks }) => sum + 1 + blocks.length, 0);
  const [prints, sizes, kinds] = [new Float64Array(count), new Uint32Array(count), new Uint8Array(count)];
  const describe = linkDescriber(document);
  const links: string[] = [];
  const linkLines: number[] = [];
  const opening = [(document.description ?? "").slice(0, OPENING_LENGTH)];
  let openingLeft = OPENING_LENGTH;
  let line = 0;

  function add(text: string, kind: number, found: Link[] | undefined): void {
    prints[line] = fingerprint(text);
    sizes[line] = text.length;
    kinds[line] = found ? kind | linkKind(text, found) : kind;
    for (const link of found ?? []) {
      const described = describe(link);
      if (!described) continue;
      links.push(described);
      linkLines.push(line);
    }
    if (openingLeft > 0) opening.push(text.slice(0, openingLeft));
    openingLeft -= text.length;
    line++;
  }

  for (const section of document.sections) {
    add(section.heading, headingKind(section), section.links);
    for (const block of section.blocks) add(block.text, kindOf(block), block.links);
  }
  return { prints, sizes, kinds, links, linkLines: Uint32Array.from(linkLines), opening: opening.join(" ") };
}

/** The text of each of a page's lines. */
export function linesOf({ sections }: Document): string[] {
  return sections.flatMap(({ heading, blocks }) => [heading, ...blocks.map(({ text }) => text)]);
}

/** A heading has no weight of its own, and goes with the text under it. */
function headingKind({ heading, blocks }: Section): number {
  return HEADING | (RELEASE_HEADING.test(heading) ? RELEASE : 0) | (blocks[0]?.weight === undefined ? 0 : WEIGHTED);
}

function kindOf({ role, sameRow, weight }: Block): number {
  const roleKind = role === "term" ? TERM : role === "code" ? CODE : 0;
  return roleKind | (sameRow ? CELL : 0) | (weight === undefined ? 0 : WEIGHTED);
}

function linkKind(text: string, links: Link[]): number {
  const linked = links.reduce((sum, [, linkText]) => sum + linkText.length, 0);
  if (linked >= text.length * 0.8) return LINKED;
  const first = links.find(([, linkText]) => linkText)?.[1];
  const lead = first === undefined ? undefined : text.slice(0, text.indexOf(first));
  return lead === "" || (lead && lead.length <= LONGEST_DATE && /\d{4}/.test(lead)) ? LEADS_WITH_LINK : 0;
}

function linkDescriber(document: Document): (link: Link) => string | undefined {
  const resolve = linkResolver(document);
  const addresses = new Map<string, string | undefined>();
  return ([href, text]) => {
    const hash = href.indexOf("#");
    const path = hash === -1 ? href : href.slice(0, hash);
    if (!addresses.has(path)) addresses.set(path, resolve(path.trim())?.replaceAll("\t", " "));
    const address = addresses.get(path);
    const anchor = hash === -1 ? "" : decoded(href.slice(hash + 1)).replaceAll("\t", " ");
    return address && [address, anchor, text.length > LONGEST_LINK_TEXT ? "" : text].join("\t");
  };
}
