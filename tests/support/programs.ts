import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

/** The path of a program that tests need. It is installed where that is possible; a test never skips for want of it. */
export function requireProgram({ names, setting, debianPackage }) {
  const install = `apt-get update && apt-get -o DPkg::Lock::Timeout=300 install -y ${debianPackage}`;
  const find = () => process.env[setting] ?? onPath(names);
  if (!find() && process.getuid?.() === 0 && onPath(["apt-get"])) spawnSync("sh", ["-c", install], { stdio: "ignore" });
  const found = find();
  if (found) return found;
  throw new Error(`${names[0]} is not on PATH. Run \`sudo apt-get install ${debianPackage}\`, or set ${setting}.`);
}

export function chromiumPath() {
  return requireProgram({
    names: ["chromium", "chromium-browser", "google-chrome"],
    setting: "SITESIFT_CHROMIUM",
    debianPackage: "chromium",
  });
}

function onPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file));
}
