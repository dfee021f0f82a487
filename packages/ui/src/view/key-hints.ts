import { create } from "../dom/create.ts";
import { isRightToLeft } from "../dom/direction.ts";
import type { Wording } from "../strings/wording.ts";

/** The content of the dialog's footer. */
export function keyHints(panel: Element, wording: Wording): Element[] {
  return [
    hint(wording.navigate, "↑", "↓"),
    hint(wording.sections, isRightToLeft(panel) ? "←" : "→"),
    hint(wording.select, "↵"),
    hint(wording.close, "Esc"),
  ];
}

function hint(text: string, ...keys: string[]): Element {
  return create("span", {}, ...keys.map((key) => create("kbd", {}, key)), text);
}
