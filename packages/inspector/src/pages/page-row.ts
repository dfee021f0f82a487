import type { Note, PageRow } from "@sitesift/core/inspector";
import { create } from "../dom.ts";
import { address, readable, withCode } from "../wording.ts";

export type OpenPage = (key: string) => void;

export function pageRow(page: PageRow, open: OpenPage): HTMLElement {
  const { key, url, source, title, notes } = page;
  const [name = "", ...addresses] = [title, url && readable(url), source].filter(
    (text) => text !== undefined && text !== "",
  );
  return create(
    "li",
    {},
    create(
      "div",
      { className: "line" },
      pageButton(name, () => open(key)),
      outcomeBadge(page),
    ),
    addresses.map((text) => create("p", {}, address(text!))),
    notes.map((note) => noteLine(note, open)),
  );
}

export function pageButton(name: string, onclick: () => void): HTMLElement {
  return create("button", { type: "button", className: "title", onclick }, create("bdi", {}, name));
}

export function outcomeBadge({ outcome }: PageRow): HTMLElement {
  const badge = create("span", { className: "outcome" }, outcome);
  badge.dataset.outcome = outcome;
  return badge;
}

export function noteLine({ reason, remedy, into }: Note, open: OpenPage): HTMLElement {
  return create(
    "p",
    { className: "note" },
    withCode(reason[0]!.toUpperCase() + reason.slice(1)),
    into ? [", folded into ", pageButton(readable(into), () => open(into))] : [],
    ". ",
    remedy && create("span", { className: "quiet" }, withCode(remedy)),
  );
}
