import { printable } from "../problems/printable.ts";
import type { SkippedPage } from "../problems/reporter.ts";

const PROBLEMS_SHOWN = 20;

export interface BuildReport {
  /** How many pages are in the index. */
  pages: number;
  /** How many pages each language has, the main one first. */
  languages: Record<string, number>;
  skipped: SkippedPage[];
  warnings: string[];
  /** How many files the index has, its scripts included. */
  files: number;
  /** Their size in all. */
  bytes: number;
}

/** What was indexed and what was skipped, a line each. */
export function summaryLines({ pages, languages, skipped, files, bytes }: BuildReport): string[] {
  const perLanguage = Object.entries(languages).map(([lang, count]) => `${lang} ${formatNumber(count)}`);
  const inLanguages = perLanguage.length > 1 ? perLanguage.join(", ") : Object.keys(languages)[0];
  const indexed = `Indexed ${counted(pages, "page")} (${inLanguages}): ${counted(files, "file")}, ${formatSize(bytes)}.`;
  return [indexed, ...skippedLines(skipped)];
}

/** What the user should act on: broken pages and warnings. */
export function problemLines(
  { skipped, warnings }: Pick<BuildReport, "skipped" | "warnings">,
  limit = PROBLEMS_SHOWN,
): string[] {
  const broken = skipped.filter(({ problem }) => problem).map(({ where, problem }) => `${where}: ${problem}`);
  const more = broken.length > limit ? [`…and ${formatNumber(broken.length - limit)} more.`] : [];
  return [...broken.slice(0, limit), ...more, ...warnings].map(printable);
}

export function skippedLines(skipped: SkippedPage[]): string[] {
  if (skipped.length === 0) return [];
  const counts = new Map<string, number>();
  for (const { reason } of skipped) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const reasons = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([reason, count]) => `${reason} (${formatNumber(count)})`);
  return [printable(`Skipped ${counted(skipped.length, "page")}: ${reasons.join(", ")}.`)];
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

// `toLocaleString` would load the locale data, which takes longer than a small build.
function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

function formatSize(bytes: number): string {
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
