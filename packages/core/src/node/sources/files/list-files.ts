import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Reporter } from "../../problems/reporter.ts";

/**
 * The files under a folder whose names match, as sorted paths with forward slashes. Links are followed, but no folder
 * is entered twice, and a folder's own path wins over a link to it. Hidden files and node_modules are left out.
 */
export function listFiles(root: string, wanted: RegExp, reporter?: Reporter): string[] {
  const files: string[] = [];
  const realRoot = realpathSync(root);
  const entered = new Set<string>();
  const linkedFolders = [""];

  function enter(folder: string, realFolder: string): void {
    if (entered.has(realFolder)) return;
    entered.add(realFolder);
    for (const entry of entriesOf(path.join(root, folder), reporter)) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const relative = folder + entry.name;
      const target = entry.isSymbolicLink() ? targetOf(path.join(root, relative)) : entry;
      if (entry.isDirectory()) enter(`${relative}/`, path.join(realFolder, entry.name));
      else if (target?.isDirectory()) linkedFolders.push(`${relative}/`);
      // A link to nothing is listed, so that reading it reports it. A pipe is not: reading it would never end.
      else if (wanted.test(entry.name) && (target?.isFile() ?? true)) files.push(relative);
    }
  }

  for (const folder of linkedFolders) {
    const real = realpathSync(path.join(root, folder));
    // A link to a folder above the site is a loop too, and would bring in the site's neighbours.
    if (!folder || !realRoot.startsWith(path.join(real, path.sep))) enter(folder, real);
  }
  return files.sort();
}

function entriesOf(folder: string, reporter: Reporter | undefined): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    reporter?.skip({
      where: folder,
      reason: "unreadable",
      problem: `Cannot list the folder (${(error as Error).message}).`,
    });
    return [];
  }
}

function targetOf(link: string): { isFile(): boolean; isDirectory(): boolean } | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}
