import path from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildReport, problemLines, summaryLines } from "../../core/src/node/build/report.ts";
import { runBuild } from "../../core/src/node/build/run-build.ts";
import type { Document } from "../../core/src/node/documents/document.ts";
import type { MakeFile } from "../../core/src/node/engines/engine-writer.ts";
import type { Settings } from "../../core/src/node/options/schema.ts";
import { InputError } from "../../core/src/node/problems/input-error.ts";
import type { Reporter } from "../../core/src/node/problems/reporter.ts";
import { DocumentCache } from "./documents/document-cache.ts";
import { siteDocuments } from "./documents/site-documents.ts";
import type { AstroSettings } from "./options.ts";
import type { PageReader } from "./pages/list-pages.ts";
import type { Project } from "./project.ts";
import type { Snapshot } from "./snapshot/snapshot.ts";

export interface SiteIndex {
  /** Empty where they went to a folder. */
  files: Map<string, MakeFile>;
  summary: string[];
  warnings: string[];
}

const NOTHING_TO_INDEX =
  "No page is searchable, so there is no index. Prerender some pages, or give a collection's `url` option.";

/** Indexes a site, once for a build or again and again for the dev server. */
export class SiteIndexer {
  readonly #project: Project;
  readonly #settings: AstroSettings;
  readonly #documents = new DocumentCache();
  readonly #analysed = new Map<string, unknown>();
  #last: { documents: Document[]; files: SiteIndex["files"]; report: BuildReport } | undefined;

  constructor(project: Project, settings: AstroSettings) {
    this.#project = project;
    this.#settings = settings;
  }

  async index(snapshot: Snapshot, reader: PageReader, out?: string): Promise<SiteIndex> {
    const [project, settings] = [this.#project, this.#settings];
    const own: Pick<BuildReport, "skipped" | "warnings"> = { skipped: [], warnings: [] };
    const reporter: Reporter = { skip: (page) => own.skipped.push(page), warn: (text) => own.warnings.push(text) };
    const documents = await siteDocuments(snapshot, { project, settings, reader, reporter, cache: this.#documents });
    if (settings.strict && own.skipped.some(({ problem }) => problem)) {
      throw new InputError(["Some pages cannot be indexed, and the build is strict.", ...problemLines(own)].join("\n"));
    }
    if (documents.length === 0)
      return { files: new Map(), summary: [], warnings: [...problemLines(own), NOTHING_TO_INDEX] };

    if (!this.#last || !areSame(documents, this.#last.documents)) {
      const files: SiteIndex["files"] = new Map();
      const hooks = out ? {} : { cache: this.#analysed, deferred: files };
      const { report, files: made } = await runBuild(documents, this.#coreSettings(out), hooks);
      for (const [name, content] of made) files.set(name, () => content);
      this.#last = { documents, files, report };
    }
    const { files, report } = this.#last;
    const all = {
      ...report,
      skipped: [...own.skipped, ...report.skipped],
      warnings: [...own.warnings, ...report.warnings],
    };
    return { files, summary: summaryLines(all), warnings: problemLines(all) };
  }

  #coreSettings(out: string | undefined): Settings {
    const { collections: _collections, pages: _pages, analysisHook, lunr, ...rest } = this.#settings;
    const fromRoot = (file: string | undefined) => file && path.resolve(fileURLToPath(this.#project.config.root), file);
    return {
      ...rest,
      out,
      // The documents' URLs have the site's base already.
      base: "/",
      analysisHook: fromRoot(analysisHook),
      lunr: lunr && { ...lunr, plugin: fromRoot(lunr.plugin) },
    };
  }
}

function areSame(a: Document[], b: Document[]): boolean {
  return a.length === b.length && a.every((document, at) => document === b[at]);
}
