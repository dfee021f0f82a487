import type { Result, ResultSection } from "@sitesift/core/client";
import { create, icon } from "../dom/create.ts";
import { CHEVRON, HASH } from "../dom/icons.ts";
import { webUrl } from "../search/web-url.ts";
import type { Wording } from "../strings/wording.ts";
import { excerptOf, titleOf } from "./marked-text.ts";
import { type Fold, linkOption, type Option } from "./option.ts";

/**
 * Folds a page's further sections away beneath its link. Those that came with the result show at once, and those from
 * `fetchAll` join them at the end. Returns the toggle, to stand after the link.
 */
export function foldSections(link: Option, wording: Wording, fetchAll: () => Promise<ResultSection[]>): HTMLElement {
  const result = link.result!;
  const rows: Option[] = [];
  const count = create("span", {});
  // A list box may hold no button. The keyboard has the arrows instead.
  const attributes = { part: "expand", title: wording.sections, "aria-hidden": true, hidden: "" };
  const toggle = create("span", attributes, count, icon(CHEVRON));
  let isOpen = false;
  let hasAsked = false;

  function add(sections: ResultSection[]): void {
    for (const section of sections) {
      const isKnown = [link, ...rows].some(({ href }) => href === (webUrl(section.url) ?? ""));
      if (isKnown) continue;
      const row = sectionRow(section, result);
      row.fold = fold;
      rows.push(row);
    }
    if (rows.length === 0) return;
    toggle.hidden = false;
    count.textContent = `+${rows.length}`;
    link.setAttribute("aria-description", `${wording.sections}: ${rows.length}`);
    if (isOpen) link.parentElement?.append(...rows.filter((row) => !row.parentElement));
  }

  function setOpen(open: boolean): void {
    isOpen = open;
    toggle.classList.toggle("open", open);
    if (open) toggle.after(...rows);
    else for (const row of rows) row.remove();
  }

  async function findMore(): Promise<void> {
    if (hasAsked) return;
    hasAsked = true;
    try {
      add(await fetchAll());
    } catch {
      // The reader has the result already, so this needs no message. The next try asks again.
      hasAsked = false;
    }
  }

  const fold: Fold = {
    link,
    isOpen: () => isOpen && rows.length > 0,
    close: () => setOpen(false),
    open() {
      setOpen(true);
      findMore();
    },
    findMore,
  };

  link.fold = fold;
  add(result.sections);
  return toggle;
}

function sectionRow(section: ResultSection, result: Result): Option {
  const text = create("div", {}, titleOf(section), excerptOf(section.excerpt));
  return linkOption("section", section.url, [icon(HASH), text], result);
}
