// Fetches pnpm, and a Node new enough for Astro and vitest, through npx. So a clone needs only Node 20 and npm.
import { spawnSync } from "node:child_process";

export const PNPM = "pnpm@12.29.0";
export const NODE = "node@24";

/** Runs a command with `tools` on its PATH, and ends this process if it fails. */
export function runWith(tools, command) {
  const args = ["-y", ...tools.flatMap((tool) => ["-p", tool]), "--", ...command];
  // On Windows npx is a batch file, which only a shell can run.
  const { status } =
    process.platform === "win32"
      ? spawnSync(`npx ${args.map((arg) => `"${arg}"`).join(" ")}`, { stdio: "inherit", shell: true })
      : spawnSync("npx", args, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** `filters` name the workspace packages to install; without any, all are. */
export function install(tools, filters = []) {
  const only = filters.map((name) => `--filter=${name}`);
  runWith(tools, ["pnpm", "install", "--frozen-lockfile", "--ignore-scripts", "--loglevel=error", ...only]);
}
