// What the list offers when it has no results.
import { type Child, create, icon } from "../dom/create.ts";
import { CLOCK, CROSS, PAGE } from "../dom/icons.ts";
import { templateOf } from "../dom/template.ts";
import type { Wording } from "../strings/wording.ts";
import { linkOption, type Option, option } from "./option.ts";

function group(title: string, options: Option[]): Child {
  if (options.length === 0) return undefined;
  const heading = create("div", { part: "heading", "aria-hidden": true }, title);
  return create("div", { role: "group", "aria-label": title }, heading, ...options);
}

export function recentGroup(queries: string[], wording: Wording): Child {
  const options = queries.map((recent) => {
    // An option may not hold a button. The keyboard has Delete instead.
    const remove = create("span", { part: "remove", title: wording.remove, "aria-hidden": true }, icon(CROSS));
    const row = option("recent", icon(CLOCK), create("bdi", {}, recent), remove);
    row.recent = recent;
    return row;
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
