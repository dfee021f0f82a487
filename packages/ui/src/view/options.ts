import type { Result } from "@sitesift/core/client";
import { type Child, create, icon } from "../dom/create.ts";
import { CLOCK, CROSS, PAGE } from "../dom/icons.ts";
import { webUrl } from "../search/web-url.ts";
import type { Wording } from "../strings/wording.ts";

/** A row of the list. It is a link, perhaps of a result, or else a recent search. */
export type Option = HTMLAnchorElement & { result?: Result | undefined; recent?: string };

let count = 0;

function option(part: string, ...content: Child[]): Option {
  return create("a", { part, role: "option", id: `option-${count++}`, "aria-selected": false }, ...content);
}

/** A real link, so that the browser's menus, new tabs and the site's router all work. */
export function linkOption(part: string, url: string, content: Child[], result?: Result): Option {
  const href = webUrl(url);
  return Object.assign(option(part, ...content), { result }, href && { href, tabIndex: -1 });
}

function group(title: string, options: Option[]): Child {
  const heading = create("div", { part: "heading", "aria-hidden": true }, title);
  return options.length > 0 && create("div", { role: "group", "aria-label": title }, heading, ...options);
}

export function recentGroup(queries: string[], wording: Wording): Child {
  const options = queries.map((recent) => {
    // An option may not hold a button. The keyboard has Delete instead.
    const remove = create("span", { part: "remove", title: wording.remove, "aria-hidden": true }, icon(CROSS));
    return Object.assign(option("recent", icon(CLOCK), create("bdi", {}, recent), remove), { recent });
  });
  return group(wording.recent, options);
}

export function suggestionGroup(host: Element, wording: Wording): Child {
  const links = templateOf(host, "suggestions")?.querySelectorAll("a[href]") ?? [];
  const options = [...links].map((link) =>
    linkOption("suggestion", link.getAttribute("href")!, [icon(PAGE), create("bdi", {}, link.textContent)]),
  );
  return group(wording.suggestions, options);
}

/** A copy of the content of the element's `<template data-…>`. */
export function templateOf(host: Element, name: string): DocumentFragment | undefined {
  const template = host.querySelector<HTMLTemplateElement>(`template[data-${name}]`);
  return template?.content.cloneNode(true) as DocumentFragment | undefined;
}
