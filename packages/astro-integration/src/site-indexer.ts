import { fileURLToPath } from "node:url";
import {
  type BuildReport,
  type Document,
  type Findings,
  FinishedDocuments,
  type MakeFile,
  problemLines,
  refuseUnusable,
  reporterInto,
  runBuild,
  type Settings,
  summaryLines,
  withPathsFrom,
} from "@sitesift/core/integration";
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
    const own: Findings = { skipped: [], warnings: [] };
    const reporter = reporterInto(own);
    const documents = await siteDocuments(snapshot, { project, settings, reader, reporter, cache: this.#documents });
    // A site that has no page yet must still build, unless it asks to be strict.
    if (settings.strict) refuseUnusable(documents.length, own, true);
    if (documents.length === 0)
      return { files: new Map(), summary: [], warnings: [...problemLines(own), NOTHING_TO_INDEX] };

    if (!this.#last || !areSame(documents, this.#last.documents)) {
      const files: SiteIndex["files"] = new Map();
      const hooks = out ? {} : { cache: this.#analysed, deferred: files };
      const { report, files: made } = await runBuild(new FinishedDocuments(documents), this.#coreSettings(out), hooks);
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
    const { collections: _collections, pages: _pages, ...rest } = this.#settings;
    const { root, base } = this.#project.config;
    // The documents' URLs have the base already, but scopes, pins, boosts and breadcrumbs must know it.
    return withPathsFrom(fileURLToPath(root), { ...rest, out, base });
  }
}

function areSame(a: Document[], b: Document[]): boolean {
  return a.length === b.length && a.every((document, at) => document === b[at]);
}
