// Runs pnpm on a Node new enough for Astro and vitest, so that a clone needs only Node 20 and npm.
import { spawnSync } from "node:child_process";

const TOOLCHAIN = ["-y", "-p", "node@24", "-p", "pnpm@12.29.0", "--", "pnpm"];

function pnpm(args) {
  const { status } = spawnSync("npx", [...TOOLCHAIN, ...args], {
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

pnpm(["install", "--frozen-lockfile", "--reporter=silent"]);
pnpm(process.argv.slice(2));
