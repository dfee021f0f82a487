import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Writes dist/types. It leaves checking to `npm run typecheck`: an install from git has no Astro to check against. */
export async function buildDeclarations() {
  await promisify(execFile)(process.execPath, [
    "node_modules/typescript/bin/tsc",
    "--emitDeclarationOnly",
    "--noCheck",
  ]);
}
