import { type Entry, FORMAT_VERSION } from "../../shared/entry-file.ts";
import { basePath } from "../documents/urls.ts";
import type { CreateWriter, EngineContext, MakeFile } from "../engines/engine-writer.ts";
import { DOCUMENTS_FILE } from "../engines/flat-document.ts";
import { refuseForeignOptions } from "../engines/refuse-foreign-options.ts";
import type { Settings } from "../options/schema.ts";
import { FolderDestination } from "../output/folder-destination.ts";
import { MemoryDestination } from "../output/memory-destination.ts";
import { publish } from "../output/publish.ts";
import { explainFileError } from "../problems/file-error.ts";
import { InputError } from "../problems/input-error.ts";
import { type Findings, reporterInto } from "../problems/reporter.ts";
import { SteeredWriter } from "../steering/steered-writer.ts";
import type { BuildRecord } from "./build-record.ts";
import { DocumentsFile } from "./documents-file.ts";
import { putScripts } from "./put-scripts.ts";
import type { Pages } from "./read-documents.ts";
import { readSite } from "./read-site.ts";
import { type BuildReport, counted, problemLines, skippedLines } from "./report.ts";
import { Spool } from "./spool.ts";

export interface BuildResult {
  report: BuildReport;
  /** The index folder's files, by name. Empty where `out` is set: they are on disk. */
  files: Map<string, Uint8Array>;
}

export interface BuildHooks extends Pick<EngineContext, "cache"> {
  onProgress?: (progress: { pages: number; files: number }) => void;
  /** For a dev server. Files that can wait until a reader asks go here unmade, and the report's size leaves them out. */
  deferred?: Map<string, MakeFile>;
  /** For the inspector. The caller closes it, even where the build fails. */
  record?: BuildRecord | undefined;
}

/** Reads the input, and writes its index to `settings.out` or to memory. */
export async function runBuild(input: Pages, settings: Settings, hooks: BuildHooks = {}): Promise<BuildResult> {
  const spool = hooks.record?.spool ?? new Spool();
  try {
    return await build(input, settings, hooks, spool);
  } catch (error) {
    throw explainFileError(error);
  } finally {
    if (!hooks.record) spool.close();
  }
}

async function build(input: Pages, settings: Settings, hooks: BuildHooks, spool: Spool) {
  const { cache, onProgress, deferred, record } = hooks;
  refuseForeignOptions(settings);
  const { engine, out } = settings;
  const findings: Findings = { skipped: [], warnings: [] };
  const reporter = record?.listeningTo(reporterInto(findings)) ?? reporterInto(findings);
  const { createWriter }: { createWriter: CreateWriter } = await import(`../engines/${engine}/writer.ts`);
  const context = {
    settings,
    reporter,
    cache,
    onNumbered: record?.noteIds,
    putAside: (text: string) => spool.putAside(text),
  };
  const writer = await SteeredWriter.around(await createWriter(context), context);
  const documentsFile = settings.documents || engine !== "sift" ? new DocumentsFile(spool) : undefined;
  const { pages, languages, standings, decisions } = await readSite(input, {
    ...context,
    spool,
    foresee: (document, lang) => writer.foresee?.(document, lang),
    async deliver(document, lang) {
      await writer.add(document, lang);
      documentsFile?.add(writer.steered(document), lang);
      record?.indexed.set(document.url, { document: writer.steered(document), lang });
    },
    onPage(count, document) {
      record?.read.push(document);
      onProgress?.({ pages: count, files: 0 });
    },
  });
  refuseUnusable(pages, findings, settings.strict);

  const files = new Map<string, Uint8Array>();
  const destination = out === undefined ? new MemoryDestination(files) : await FolderDestination.open(out);
  const size = await publish(destination, {
    deferred,
    onFile: (count) => onProgress?.({ pages, files: count }),
    async write(sink): Promise<Entry> {
      if (documentsFile) sink.putChunks(DOCUMENTS_FILE, documentsFile.chunks());
      const codes = Object.keys(languages);
      const entry = {
        version: FORMAT_VERSION,
        engine,
        languages: codes,
        base: settings.base === "/" ? undefined : basePath(settings.base),
        index: await writer.finish(sink, codes, standings),
      };
      putScripts(sink, entry);
      return entry;
    },
  });
  const report = { pages, languages, decisions, ...findings, ...size };
  if (record)
    record.built = { input, settings, report, standings: writer.steeredStandings(standings), files, deferred };
  return { report, files };
}

export function refuseUnusable(pages: number, findings: Findings, strict: boolean): void {
  const { skipped } = findings;
  const broken = skipped.filter(({ problem }) => problem).length;
  if (pages === 0) {
    const lines = ["There is no page to index.", ...skippedLines(skipped), ...problemLines(findings)];
    throw new InputError([...lines, remedyForNoPages(findings)].join("\n"));
  }
  if (strict && broken > 0) {
    const headline = `${counted(broken, "page")} cannot be indexed, and the build is strict.`;
    throw new InputError([headline, ...problemLines(findings)].join("\n"));
  }
}

function remedyForNoPages({ skipped }: Findings): string {
  return skipped.some(({ reason }) => reason.includes("noindex"))
    ? "To index pages that are marked noindex, pass --include-noindex or set includeNoindex."
    : "Check that the site is built, and that the source, globs and selectors match its pages.";
}
