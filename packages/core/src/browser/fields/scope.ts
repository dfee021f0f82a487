import { type Column, FOLDERS, LONE_FOLDERS } from "../../shared/columns.ts";
import { pagePath } from "../../shared/page-path.ts";

/** The pages in a folder, which may be written with or without the site's base. Undefined stands for all pages. */
export async function pagesInScope(
  column: (field: string) => Promise<Column>,
  scope: string,
): Promise<Set<number> | undefined> {
  const folders = await column(FOLDERS);
  const base = folders[0]?.[0];
  // An index of format 1 does not say where its pages are.
  if (!base) return undefined;
  const written = pagePath(scope);
  const wanted = written.startsWith(base) ? written : base + written.slice(1);
  const pagesIn = (among: Column) => among.flatMap(([folder, pages]) => (folder.startsWith(wanted) ? pages : []));
  const pages = pagesIn(folders);
  return new Set(pages.length ? pages : pagesIn(await column(LONE_FOLDERS)));
}
