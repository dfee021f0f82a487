import path from "node:path";
import type { Document } from "../../documents/document.ts";
import { PageError } from "../../documents/page-error.ts";
import type { RuleUse, SkippedPage } from "../../problems/reporter.ts";
import { type Sketch, sketchOf, withoutLinks } from "../../site/sketch.ts";
import { readPageBytes } from "../files/read-file.ts";
import type { ReaderModule } from "./page-reader.ts";

const READERS = {
  html: () => import("../html/html-page.ts"),
  markdown: () => import("../markdown/markdown-page.ts"),
};

export type PageKind = keyof typeof READERS;

/** Some files to read, in a form that can be sent to another thread. */
export interface PageJob {
  kind: PageKind;
  root: string;
  files: string[];
  context: unknown;
}

export type PageEvent =
  { document: Document } | { skipped: SkippedPage; url?: string | undefined } | { warning: string };

export interface JobResult {
  /**
   * `PageEvent`s, as JSON. That crosses threads faster than objects do, and the strings parsed from it are copies,
   * where a slice of a page would keep the whole page in memory.
   */
  events: string;
  /** One for each document, in order. */
  sketches: Sketch[];
  rules: RuleUse[];
}

export function loadReader(kind: PageKind): Promise<ReaderModule<never>> {
  return READERS[kind]();
}

export async function runPageJob({ kind, root, files, context }: PageJob): Promise<JobResult> {
  const { readPage, ruleUses } = await loadReader(kind);
  const events: PageEvent[] = [];
  const sketches: Sketch[] = [];
  for (const file of files) {
    const where = path.join(root, file);
    const warn = (problem: string, line?: number) =>
      events.push({ warning: `${where}${line ? `:${line}` : ""}: ${problem}` });
    try {
      const { document, skipped, url } = await readPage(file, readPageBytes(where), context as never, warn);
      if (document) sketches.push(sketchOf(document));
      events.push(document ? { document: withoutLinks(document) } : { skipped: { where, reason: skipped }, url });
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      events.push({ skipped: error.asSkipped(where) });
    }
  }
  return { events: JSON.stringify(events), sketches, rules: ruleUses?.(context as never) ?? [] };
}
