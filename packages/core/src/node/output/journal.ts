import { closeSync, existsSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const JOURNAL_FILE = ".sitesift-journal";
// A process id can be reused, so a journal that has been still for this long counts as abandoned in any case.
const ABANDONED_MS = 60_000;

const heldByThisProcess = new Set<string>();

/**
 * Names each file before a build creates it, so that the next build can clear what a killed one left.
 * It is also the folder's lock. Each build adds the claim `#<pid>`, and the next waits while that process lives.
 */
export class Journal {
  readonly #path: string;
  readonly #file: number;

  /** `folder` is a real path, so that one folder has one lock. */
  static async acquire(folder: string): Promise<Journal> {
    const file = path.join(folder, JOURNAL_FILE);
    for (; ; await sleep(50)) {
      const earlier = claimsIn(file);
      if (heldByThisProcess.has(file) || (earlier.some(isAnotherLiveProcess) && !isAbandoned(file))) continue;
      const journal = new Journal(file);
      // Of builds that arrive together, the first to write wins.
      if (claimsIn(file)[earlier.length] === process.pid) return journal;
      journal.release({ keep: true });
    }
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

function claimsIn(file: string): number[] {
  return readLines(file).flatMap((line) => (/^#[1-9]\d*$/.test(line) ? Number(line.slice(1)) : []));
}

function isAbandoned(file: string): boolean {
  return Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > ABANDONED_MS;
}

function isAnotherLiveProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0) && !isZombie(pid);
  } catch {
    return false;
  }
}

// In a container with no init, a killed process keeps its id for ever.
function isZombie(pid: number): boolean {
  return existsSync(`/proc/${pid}/stat`) && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
}

function readLines(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split("\n").filter(Boolean);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw error;
  }
}
