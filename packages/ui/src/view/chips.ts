import type { Facets } from "../../../core/src/browser/client/types.ts";
import { create, fill } from "../dom/create.ts";
import type { Question } from "../search/session.ts";
import type { Wording } from "../strings/wording.ts";

type Chips = Question["chips"];

const VALUES_SHOWN = 8;

/** Shows each field's commonest values. A chip that is on always shows, so that it can be turned off. */
export function showChips(row: Element, facets: Facets, on: Chips, wording: Wording, change: (on: Chips) => void) {
  const counts = new Map(Object.entries(facets).map(([field, values]) => [field, new Map(Object.entries(values))]));
  const offered = [...counts].flatMap(([field, values]) =>
    [...values]
      .sort((a, b) => b[1] - a[1])
      .slice(0, VALUES_SHOWN)
      .map(([value]): Chips[number] => [field, value]),
  );
  const chips = new Map([...on, ...offered].map((chip) => [JSON.stringify(chip), chip]));
  const focused = row.querySelector<HTMLButtonElement>(":focus")?.value;

  const buttons = [...chips].map(([key, [field, value]]) => {
    const others = on.filter((chip) => JSON.stringify(chip) !== key);
    const pressed = others.length < on.length;
    const button = create(
      "button",
      { part: "chip", value: key, title: field, "aria-pressed": pressed },
      create("bdi", {}, value),
      " ",
      create("small", {}, wording.number(counts.get(field)?.get(value) ?? 0)),
    );
    button.onclick = () => change(pressed ? others : [...on, [field, value]]);
    return button;
  });
  fill(row, ...buttons);
  row.scrollLeft = 0;
  if (focused) (buttons.find(({ value }) => value === focused) ?? buttons[0])?.focus();
}
