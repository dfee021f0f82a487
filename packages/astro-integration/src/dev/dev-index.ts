import type { RequestListener } from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegrationLogger } from "astro";
import type { AstroSettings } from "../options.ts";
import { routeUrl } from "../pages/addresses.ts";
import type { Project } from "../project.ts";
import { type SiteIndex, SiteIndexer } from "../site-indexer.ts";
import { SNAPSHOT_PATH, type SnapshotEntry, snapshotReader } from "../snapshot/snapshot.ts";
import { DevPages } from "./dev-pages.ts";
import { type Get, withLoopback } from "./loopback.ts";

export interface DevContext {
  project: Project;
  settings: AstroSettings;
  logger: AstroIntegrationLogger;
  /** Answers the dev server's requests. */
  handler: RequestListener;
  /** Tells the snapshot route of routes and collections that have come or gone. */
  refreshSnapshotRoute(): void;
}

/**
 * The dev server's index, in memory. It asks Astro for the content whenever a search begins, instead of guessing from
 * file events when Astro has caught up. So it is never behind the pages, and costs nothing until someone searches.
 */
export class DevIndex {
  files: SiteIndex["files"] = new Map();
  readonly #context: DevContext;
  readonly #indexer: SiteIndexer;
  readonly #pages: DevPages;
  readonly #readSnapshot = snapshotReader();
  readonly #warned = new Set<string>();
  #snapshotText = "";
  #entries: SnapshotEntry[] = [];
  #running: Promise<void> = Promise.resolve();
  #waiting: Promise<void> | undefined;

  constructor(context: DevContext) {
    this.#context = context;
    this.#indexer = new SiteIndexer(context.project, context.settings);
    this.#pages = new DevPages(context.project.config);
  }

  /** Callers that come while an update runs share the next one: the running one may have missed their edit. */
  update(): Promise<void> {
    this.#waiting ??= this.#running.then(() => {
      this.#waiting = undefined;
      const update = withLoopback(this.#context.handler, (get) => this.#update(get));
      this.#running = update.catch(() => {});
      return update;
    });
    return this.#waiting;
  }

  fileChanged(file: string): void {
    const relative = path.relative(fileURLToPath(this.#context.project.config.root), file).replaceAll("\\", "/");
    const isContent = relative.startsWith(".astro/") || this.#entries.some(({ filePath }) => filePath === relative);
    if (!isContent) this.#pages.codeChanged();
  }

  async #update(get: Get): Promise<void> {
    const { project, logger, refreshSnapshotRoute } = this.#context;
    refreshSnapshotRoute();
    const { status, text } = await get(routeUrl(SNAPSHOT_PATH, project.config));
    if (status !== 200) {
      throw new Error(
        `/${SNAPSHOT_PATH} answered ${status}. Mend any error above, and let that path through middleware.`,
      );
    }
    if (text !== this.#snapshotText) this.#pages.contentChanged();
    const snapshot = this.#readSnapshot(text);
    [this.#snapshotText, this.#entries] = [text, snapshot.entries];

    const { files, summary, warnings } = await this.#indexer.index(snapshot, this.#pages.reader(get));
    // Most files are not made yet, so their size would mislead.
    if (files !== this.files) for (const line of summary) logger.info(line.replace(/: [\d,]+ files, .*/, "."));
    for (const warning of warnings.filter((line) => !this.#warned.has(line))) {
      this.#warned.add(warning);
      logger.warn(warning);
    }
    this.files = files;
  }
}
