import type { SearchResponse } from "@sitesift/core/client";
import { create } from "../dom/create.ts";
import type { Chip } from "../search/question.ts";
import type { Wording } from "../strings/wording.ts";

const VALUES_SHOWN = 8;

/** The chips that are on, so that they can be turned off, and then those that would narrow the results. */
export function chipButtons(on: Chip[], response: SearchResponse, wording: Wording, change: (on: Chip[]) => void) {
  function chipButton(chip: Chip, count: number): HTMLElement {
    const [field, value] = chip;
    const pressed = on.includes(chip);
    const label = create("bdi", {}, wording.fieldValue(field, value));
    const attributes = { part: "chip", title: field, "aria-pressed": pressed };
    const button = create("button", attributes, label, " ", create("small", {}, `${count}`));
    button.onclick = () => change(pressed ? on.filter((other) => other !== chip) : [chip, ...on]);
    return button;
  }

  const isOn = ([field, value]: Chip) => on.some((other) => other[0] === field && other[1] === value);
  const offered = narrowing(response).filter(({ chip }) => !isOn(chip));
  return [
    ...on.map((chip) => chipButton(chip, response.total)),
    ...offered.map(({ chip, count }) => chipButton(chip, count)),
  ];
}

/** Each field's commonest values, among those that some results have and others lack. */
function narrowing({ facets, total }: SearchResponse): { chip: Chip; count: number }[] {
  return Object.entries(facets).flatMap(([field, counts]) =>
    Object.entries(counts)
      .filter(([, count]) => count > 0 && count < total)
      .map(([value, count]) => ({ chip: [field, value] as Chip, count }))
      .sort((a, b) => b.count - a.count)
      .slice(0, VALUES_SHOWN),
  );
}
