// All markup is made here, from nodes and text. No string is ever parsed as HTML, so a page's text stays text.

export type Child = Node | string | false | undefined;

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/** Replaces the children, leaving out the empty ones. */
export function fill<Parent extends Element>(parent: Parent, ...children: (Child | Child[])[]): Parent {
  parent.replaceChildren();
  for (const child of children.flat()) if (child) parent.append(child);
  return parent;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}
