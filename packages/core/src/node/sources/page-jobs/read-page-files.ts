import { availableParallelism } from "node:os";
import type { Document } from "../../documents/document.ts";
import type { Reporter } from "../../problems/reporter.ts";
import { withSketch } from "../../site/sketch.ts";
import { canRun, JobThread, threadsAsked } from "../../threads/job-thread.ts";
import type { PageFiles } from "../files/page-files.ts";
import { type JobResult, type PageEvent, type PageJob, type PageKind, runPageJob } from "./page-job.ts";

interface PageSet extends PageFiles {
  kind: PageKind;
  /** What the reader needs beside each file. It is called once the threads are starting, and may take a while. */
  context(): unknown;
}

const WORKER_SCRIPT = new URL("page-worker.js", import.meta.url);
const FILES_PER_JOB = 16;
/** Keeps a thread busy while the index is being written, and bounds the memory that waits for it. */
const JOBS_AHEAD_PER_THREAD = 4;
/** Fewer files than this do not repay the start of a thread. */
const FILES_PER_THREAD: Record<PageKind, number> = { html: 300, markdown: 100 };
/** The index is written on one thread, which cannot keep up with more. */
const MOST_THREADS = 4;

/** The documents of some files, in the files' order however many threads read them. */
export async function* readPageFiles(
  { kind, root, files, context }: PageSet,
  reporter: Reporter,
): AsyncIterable<Document> {
  const threads = Array.from(
    { length: threadCount(kind, files.length) },
    () => new JobThread<PageJob, JobResult>(WORKER_SCRIPT, kind),
  );
  try {
    const shared = { kind, root, context: context() };
    const running: Promise<JobResult>[] = [];
    for (let started = 0; started * FILES_PER_JOB < files.length; started++) {
      const job = { ...shared, files: files.slice(started * FILES_PER_JOB, (started + 1) * FILES_PER_JOB) };
      const events = threads.length > 0 ? threads[started % threads.length]!.run(job) : runPageJob(job);
      if (running.push(events) > threads.length * JOBS_AHEAD_PER_THREAD)
        yield* replay(await running.shift()!, reporter);
    }
    while (running.length > 0) yield* replay(await running.shift()!, reporter);
  } finally {
    for (const thread of threads) thread.stop();
  }
}

function threadCount(kind: PageKind, files: number): number {
  if (!canRun(WORKER_SCRIPT)) return 0;
  const asked = threadsAsked();
  if (asked) return Math.min(asked - 1, Math.ceil(files / FILES_PER_JOB));
  const cores = availableParallelism();
  // Parsing Markdown costs so much more than indexing it that the main thread needs no core of its own.
  const freeCores = kind === "markdown" && cores > 1 ? cores : cores - 1;
  return Math.min(freeCores, Math.floor(files / FILES_PER_THREAD[kind]), MOST_THREADS);
}

function* replay({ events, sketches, rules }: JobResult, reporter: Reporter): Iterable<Document> {
  for (const rule of rules) reporter.tried?.(rule);
  for (const event of JSON.parse(events) as PageEvent[]) {
    if ("document" in event) yield withSketch(event.document, sketches.shift()!);
    else if ("skipped" in event) reporter.skip(event.skipped, event.url);
    else reporter.warn(event.warning);
  }
}
