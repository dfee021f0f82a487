import { Worker } from "node:worker_threads";

const BEAT_MS = 1000;

// It is text so that it needs no file, wherever Sitesift is bundled. "r+" does not bring back a file that has gone.
const SCRIPT = `
  const { workerData: file } = require("node:worker_threads");
  let beats = 0;
  setInterval(() => require("node:fs").writeFile(file, String(++beats), { flag: "r+" }, () => {}), ${BEAT_MS});
`;

/** Keeps changing a file, from a thread of its own: a timer would be silent for as long as the build computes. */
export function startHeartbeat(file: string): { stop(): void } {
  const thread = new Worker(SCRIPT, { eval: true, workerData: file, execArgv: [], env: {} });
  thread.unref();
  return { stop: () => void thread.terminate() };
}
