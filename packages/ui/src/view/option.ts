import type { Result } from "@sitesift/core/client";
import { type Child, create } from "../dom/create.ts";
import { webUrl } from "../search/web-url.ts";

/** A row of the list. It is a link, perhaps of a result, or else a recent search. */
export type Option = HTMLAnchorElement & { result?: Result | undefined; recent?: string; fold?: Fold };

/** A page's further sections, which its link and their own rows share. */
export interface Fold {
  link: Option;
  isOpen(): boolean;
  open(): void;
  close(): void;
  /** Looks for more of them, without opening. */
  findMore(): void;
}

let optionsMade = 0;

export function option(part: string, ...content: Child[]): Option {
  optionsMade += 1;
  return create("a", { part, role: "option", id: `option-${optionsMade}`, "aria-selected": false }, ...content);
}

/** A real link, so that the browser's menus and new tabs work. */
export function linkOption(part: string, url: string, content: Child[], result?: Result): Option {
  const link = option(part, ...content);
  link.result = result;
  const href = webUrl(url);
  if (href) {
    link.href = href;
    link.tabIndex = -1;
  }
  return link;
}

export function optionOf(event: Event): Option | null {
  return (event.target as Element).closest<Option>("[role=option]");
}
