import { fileURLToPath } from "node:url";

/** A file of the built package, such as `components/Search.astro`, as Vite spells paths. */
export function packageFile(name: string): string {
  return vitePath(fileURLToPath(new URL(`../${name}`, import.meta.url)));
}

export function vitePath(file: string): string {
  return file.replaceAll("\\", "/");
}
