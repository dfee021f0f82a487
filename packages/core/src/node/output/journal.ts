import { closeSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const JOURNAL_FILE = ".sitesift-journal";
// A process id can be reused, so a journal that has been still for this long counts as abandoned in any case.
const ABANDONED_MS = 60_000;

const heldByThisProcess = new Set<string>();

/**
 * Names each file before a build creates it, so that the next build can clear what a killed one left.
 * It is also the folder's lock. Each build adds `#<pid>` on arrival, and the next waits while that process lives.
 */
export class Journal {
  readonly #path: string;
  readonly #file: number;

  /** `folder` is a real path, so that one folder has one lock. */
  static async acquire(folder: string): Promise<Journal> {
    const file = path.join(folder, JOURNAL_FILE);
    while (heldByThisProcess.has(file) || heldByAnotherProcess(file)) await sleep(50);
    return new Journal(file);
  }

  private constructor(file: string) {
    this.#path = file;
    this.#file = openSync(file, "a");
    this.record(`\n#${process.pid}`);
    heldByThisProcess.add(file);
  }

  /** The files of this build so far, and of earlier ones that never finished. */
  names(): string[] {
    return readLines(this.#path).filter((line) => !line.startsWith("#"));
  }

  record(name: string): void {
    writeFileSync(this.#file, `${name}\n`);
  }

  /** With `keep`, the names stay for the next build to clear. */
  release({ keep }: { keep: boolean }): void {
    heldByThisProcess.delete(this.#path);
    closeSync(this.#file);
    if (!keep) rmSync(this.#path, { force: true });
  }
}

function heldByAnotherProcess(file: string): boolean {
  try {
    if (Date.now() - statSync(file).mtimeMs > ABANDONED_MS) return false;
    const holder = Number(
      readLines(file)
        .findLast((line) => line.startsWith("#"))
        ?.slice(1),
    );
    return holder > 0 && holder !== process.pid && process.kill(holder, 0);
  } catch {
    // There is no journal, or no such process.
    return false;
  }
}

function readLines(file: string): string[] {
  return readFileSync(file, "utf8").split("\n").filter(Boolean);
}
