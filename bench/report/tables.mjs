import { ENGINES } from "../engines/engines.mjs";
import { MEASURES } from "../measures/measures.mjs";

export function formatFigure(value) {
  const digits =
    value >= 100 || Number.isInteger(value)
      ? { maximumFractionDigits: 0 }
      : { minimumSignificantDigits: 3, maximumSignificantDigits: 3 };
  return value.toLocaleString("en", digits);
}

/** A Markdown table for each measure. The best figure for a site is bold, whichever engine has it. */
export function tables(results) {
  const sections = Object.entries(MEASURES).flatMap(([name, measure]) => {
    const rows = results.filter((result) => result.measure === name);
    if (rows.length === 0) return [];
    const headings = Object.values(measure.columns);
    const lines = [
      ["Site", "Engine", ...headings],
      ["---", "---", ...headings.map(() => "---:")],
      ...[...Map.groupBy(rows, ({ site }) => site).values()].flatMap((peers) => siteRows(peers, measure)),
    ];
    return [`### ${measure.title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`];
  });
  return sections.join("\n\n");
}

function siteRows(peers, { columns, higherIsBetter }) {
  const cell = (figures, column) => {
    if (figures?.[column] === undefined) return figures ? "–" : "failed";
    const values = peers.flatMap((peer) => peer.figures?.[column] ?? []);
    const isBest = values.length > 1 && figures[column] === (higherIsBetter ? Math.max : Math.min)(...values);
    return isBest ? `**${formatFigure(figures[column])}**` : formatFigure(figures[column]);
  };
  return peers.map(({ site, pages, engine, figures }, row) => [
    row === 0 ? `${site} (${formatFigure(pages)} pages)` : "",
    ENGINES[engine].label,
    ...Object.keys(columns).map((column) => cell(figures, column)),
  ]);
}
