import { existsSync } from "node:fs";
import { Worker } from "node:worker_threads";

/** A job's garbage dies young. More room for it would only be more memory to touch. */
const YOUNG_MB = 12;

/** How many threads the user allows in all, if they have said. */
export function threadsAsked(): number | undefined {
  const asked = Number.parseInt(process.env.SITESIFT_THREADS ?? "", 10);
  return asked > 0 ? asked : undefined;
}

/** A worker's script is missing where someone has bundled Sitesift into a program of their own. */
export function canRun(script: URL): boolean {
  return script.protocol === "file:" && existsSync(script);
}

/** A worker thread that answers each job with one message, in order. */
export class JobThread<Job, Result> {
  private readonly worker: Worker;
  private readonly waiting: { resolve(result: Result): void; reject(error: unknown): void }[] = [];
  private failure: unknown;

  constructor(script: URL, workerData?: unknown) {
    // The parent's flags, such as --input-type or a loader, are not meant for this script.
    this.worker = new Worker(script, {
      workerData,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MB },
    });
    this.worker.on("message", (result: Result) => this.waiting.shift()?.resolve(result));
    this.worker.on("error", (error) => this.fail(error));
    this.worker.on("exit", () => this.fail(new Error("A thread of the build stopped.")));
  }

  run(job: Job, handedOver: ArrayBuffer[] = []): Promise<Result> {
    const result = new Promise<Result>((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.worker.postMessage(job, handedOver);
      this.waiting.push({ resolve, reject });
    });
    // Jobs are awaited in turn, and a failure must not count as unhandled before then.
    result.catch(() => {});
    return result;
  }

  stop(): void {
    void this.worker.terminate();
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
  }
}
