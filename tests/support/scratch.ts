import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Vitest's global set-up: one folder for all that the tests write, gone when they end. */
export default function setup(project) {
  const scratch = mkdtempSync(path.join(tmpdir(), "sitesift-tests-"));
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
