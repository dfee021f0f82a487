import type { Tag } from "./tags.ts";

/** An element as a streaming parser knows it: with what lies around and before it, but not its content. */
export interface Element {
  tag: Tag;
  /** Lower-case names and their values, in turn. A flat list is far cheaper to make than an object. */
  attributes: string[];
  parent: Element | undefined;
  /** The element before it in the same parent. */
  previous: Element | undefined;
}

export function attribute({ attributes }: Element, name: string): string | undefined {
  for (let at = 0; at < attributes.length; at += 2) if (attributes[at] === name) return attributes[at + 1];
  return undefined;
}

/** Which of Sitesift's attributes a name is, in its own spelling or in Pagefind's: "body" for `data-sitesift-body`. */
export function directiveOf(name: string): string | undefined {
  const known = name.startsWith("data-sitesift-") || name.startsWith("data-pagefind-");
  return known ? name.slice("data-sitesift-".length) : undefined;
}
