import { type Column, FOLDERS, LONE_FOLDERS } from "../../shared/columns.ts";
import { addTo } from "../../shared/lists.ts";
import { pagePath } from "../../shared/page-path.ts";
import { urlOfPath } from "../documents/urls.ts";
import { pathsAbove } from "../site/paths-above.ts";

const FILE_NAME = /(?<!\/index)\.(html?|pdf)$/i;

/** The columns that a search's `scope` is looked up in. `pages` are in order of id. */
export function folderColumns(pages: [id: number, page: { url: string }][], base: string): [string, Column][] {
  const placed = pages.map(([id, { url }]) => ({ id, url, path: pagePath(url) }));
  const parents = new Set(placed.flatMap(({ path }) => pathsAbove(path)));
  const folders = new Map<string, number[]>();
  const loneFolders = new Map<string, number[]>();
  for (const { id, url, path } of placed) {
    const folder = parents.has(path) ? path : (pathsAbove(path).at(-1) ?? path);
    addTo(folders, folder, id);
    if (folder !== path && !FILE_NAME.test(url)) addTo(loneFolders, path, id);
  }
  const columns: [string, Column][] = [
    [FOLDERS, [[pagePath(urlOfPath("", base)), []], ...inOrder(folders)]],
    [LONE_FOLDERS, inOrder(loneFolders)],
  ];
  return columns.filter(([, column]) => column.length > 0);
}

function inOrder(folders: Map<string, number[]>): Column {
  return [...folders].sort(([a], [b]) => (a < b ? -1 : 1));
}
