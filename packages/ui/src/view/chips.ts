import type { Facets } from "@sitesift/core/client";
import { create, fill } from "../dom/create.ts";
import type { Chip } from "../search/question.ts";

const VALUES_SHOWN = 8;

/** Shows each field's commonest values. A chip that is on always shows, so that it can be turned off. */
export function showChips(row: HTMLElement, facets: Facets, on: Chip[], total: number, change: (on: Chip[]) => void) {
  const hadFocus = row.matches(":focus-within");
  const chip = (field: string, value: string, count: number, pressed: boolean) => {
    const attributes = { part: "chip", title: field, "aria-pressed": pressed };
    const button = create("button", attributes, create("bdi", {}, value), " ", create("small", {}, `${count}`));
    button.onclick = () => change(pressed ? without(field, value) : [[field, value], ...on]);
    return button;
  };
  const without = (field: string, value: string) => on.filter((other) => other[0] !== field || other[1] !== value);
  const offered = Object.entries(facets).flatMap(([field, values]) =>
    Object.entries(values)
      .sort((a, b) => b[1] - a[1])
      .slice(0, VALUES_SHOWN)
      .map(([value, count]) => without(field, value).length === on.length && chip(field, value, count, false)),
  );
  fill(row, ...on.map(([field, value]) => chip(field, value, total, true)), ...offered);
  // The chip just turned on comes first.
  if (hadFocus) row.querySelector("button")?.focus();
}
