import type { Facets } from "@sitesift/core/client";
import { create, fill } from "../dom/create.ts";
import type { Chip } from "../search/question.ts";

const VALUES_SHOWN = 8;

/** Shows each field's commonest values. A chip that is on always shows, so that it can be turned off. */
export function showChips(row: HTMLElement, facets: Facets, on: Chip[], total: number, change: (on: Chip[]) => void) {
  const hadFocus = row.matches(":focus-within");
  const pressed = on.map((chip) => chipButton(chip, total, true, () => change(on.filter((other) => other !== chip))));
  const isOn = ([field, value]: Chip) => on.some((other) => other[0] === field && other[1] === value);
  const offered = commonest(facets)
    .filter(({ chip }) => !isOn(chip))
    .map(({ chip, count }) => chipButton(chip, count, false, () => change([chip, ...on])));
  fill(row, ...pressed, ...offered);
  // The chip just turned on comes first.
  if (hadFocus) row.querySelector("button")?.focus();
}

function commonest(facets: Facets): { chip: Chip; count: number }[] {
  return Object.entries(facets).flatMap(([field, counts]) =>
    Object.entries(counts)
      .map(([value, count]) => ({ chip: [field, value] as Chip, count }))
      .sort((a, b) => b.count - a.count)
      .slice(0, VALUES_SHOWN),
  );
}

function chipButton([field, value]: Chip, count: number, pressed: boolean, toggle: () => void): HTMLElement {
  const attributes = { part: "chip", title: field, "aria-pressed": pressed };
  const button = create("button", attributes, create("bdi", {}, value), " ", create("small", {}, `${count}`));
  button.onclick = toggle;
  return button;
}
