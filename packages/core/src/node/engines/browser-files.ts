import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The prebuilt scripts in one folder of `dist/browser`, by name. */
export function browserFiles(folder: string): Map<string, Uint8Array> {
  const names = readdirSync(path.join(browserDirectory(), folder)).sort();
  return new Map(names.map((name) => [name, browserFile(folder, name)]));
}

export function browserFile(folder: string, name: string): Uint8Array {
  return readFileSync(path.join(browserDirectory(), folder, name));
}

export function hasBrowserFile(folder: string, name: string): boolean {
  return readdirSync(path.join(browserDirectory(), folder)).includes(name);
}

// This module runs from dist/ when installed and from the source tree under test.
function browserDirectory(): string {
  for (let at = fileURLToPath(import.meta.url); at !== path.dirname(at); at = path.dirname(at)) {
    const candidate = path.join(at, "dist", "browser");
    if (existsSync(candidate)) return candidate;
  }
  throw new Error("Sitesift's browser scripts are missing. Reinstall it, or run `npm run build` in its checkout.");
}
