// The entry of a worker thread. It answers jobs in the order they come; an error ends it, and the build.
import { parentPort, workerData } from "node:worker_threads";
import { loadReader, type PageJob, runPageJob } from "./page-job.ts";

let queue: Promise<unknown> = loadReader(workerData);

parentPort!.on("message", (job: PageJob) => {
  queue = queue.then(async () => parentPort!.postMessage(await runPageJob(job)));
});
