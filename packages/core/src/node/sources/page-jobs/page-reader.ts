import type { PageOutcome } from "../../documents/html/parse-page.ts";
import type { RuleUse } from "../../problems/reporter.ts";

/** Turns one file into a document. It must take what it needs from `bytes` before it awaits anything. */
export type PageReader<Context> = (
  file: string,
  bytes: Buffer,
  context: Context,
  warn: (problem: string, line?: number) => void,
) => PageOutcome | Promise<PageOutcome>;

/** The module that reads one kind of page. */
export interface ReaderModule<Context> {
  readPage: PageReader<Context>;
  /** Whether each of the author's selectors has matched anything in the pages read with this context. */
  ruleUses?(context: Context): RuleUse[];
}
