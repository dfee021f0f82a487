import type { ExplainedResult } from "@sitesift/core/inspector";
import { create } from "../dom.ts";
import { openPage } from "../pages/page-dialog.ts";
import { pageButton } from "../pages/page-row.ts";
import { address, readable } from "../wording.ts";

type Signal = ExplainedResult["signals"][number];

/** Steps of this many degrees keep every hue far from those before it. */
const GOLDEN_ANGLE = 137.5;
const paints = new Map<string, string>();

/** The length of a result's bar, in points. */
export function gains({ signals }: ExplainedResult): number {
  return signals.reduce((sum, { points }) => sum + Math.max(points, 0), 0);
}

/** `scale` is the number of points that fill the row. */
export function resultRow(result: ExplainedResult, scale: number): HTMLElement {
  const { place, url, title, points, overriding, signals, explanation } = result;
  const legend = signals.map((signal) => painted(signal, label(signal)));
  const name = create(
    "span",
    {},
    pageButton(title, () => openPage(url)),
    " ",
    address(readable(url)),
  );
  const lines = explanation.map((line) => create("p", { className: "quiet" }, line));
  return create(
    "li",
    {},
    create(
      "div",
      { className: "line" },
      create("span", { className: "place" }, `${place}. `),
      name,
      create("strong", { title: "Points" }, points.toFixed(2)),
    ),
    overriding.map((line) => create("p", { className: "note" }, line)),
    bar(result, Math.max(scale, gains(result)) || 1),
    create("details", {}, create("summary", { className: "legend", title: "Show how it matched" }, legend), lines),
  );
}

/** Gains stand side by side. Losses are hatched over their end, so that the plain part is as long as the sum. */
function bar(result: ExplainedResult, scale: number): HTMLElement {
  const percent = (points: number) => `${(100 * points) / scale}%`;
  let left = gains(result);
  const parts = result.signals.map((signal) => {
    const part = Object.assign(painted(signal), { title: label(signal) });
    part.style.width = percent(Math.abs(signal.points));
    left += Math.min(signal.points, 0);
    if (signal.points < 0) part.style.insetInlineStart = percent(Math.max(left, 0));
    return part;
  });
  return create("div", { className: "bar", ariaHidden: "true" }, parts);
}

function label({ name, points }: Signal): string {
  return points ? `${name} ${points < 0 ? "−" : ""}${Math.abs(points).toFixed(2)}` : name;
}

/** A signal keeps its colour for as long as the page is open. */
function painted({ name, points }: Signal, text = ""): HTMLElement {
  if (points < 0) return create("span", { className: "loss" }, text);
  const at = paints.size;
  if (!paints.has(name)) paints.set(name, `oklch(${[0.6, 0.74][at % 2]} 0.14 ${255 + at * GOLDEN_ANGLE})`);
  const span = create("span", {}, text);
  span.style.setProperty("--paint", paints.get(name)!);
  return span;
}
