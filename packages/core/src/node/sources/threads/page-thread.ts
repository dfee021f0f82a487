import { existsSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { PageJob, PageKind } from "./page-job.ts";

const WORKER_FILE = new URL("page-worker.js", import.meta.url);
/** A page's garbage dies young. More room for it would only be more memory to touch. */
const YOUNG_MB = 12;

/** The worker's file is missing where someone has bundled Sitesift into a program of their own. */
export const canUseThreads = (): boolean => WORKER_FILE.protocol === "file:" && existsSync(WORKER_FILE);

/** A worker thread that runs page jobs. */
export class PageThread {
  private readonly worker: Worker;
  private readonly waiting: { resolve(events: string): void; reject(error: unknown): void }[] = [];
  private failure: unknown;

  constructor(kind: PageKind) {
    // The parent's flags, such as --input-type or a loader, are not meant for this script.
    this.worker = new Worker(WORKER_FILE, { workerData: kind, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MB } });
    this.worker.on("message", (events: string) => this.waiting.shift()?.resolve(events));
    this.worker.on("error", (error) => this.fail(error));
    this.worker.on("exit", () => this.fail(new Error("A thread that was reading pages stopped.")));
  }

  run(job: PageJob): Promise<string> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage(job);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
  }
}
