import { COPIES, type Column, LOWERED } from "../../shared/columns.ts";
import { groupBy } from "../../shared/lists.ts";
import type { Standing } from "../site/standing.ts";

type Pages = [id: number, page: { standing: Standing | undefined }][];
type NamedColumns = [name: string, column: Column][];

/** The column by which a search folds copies, if there are any. `pages` are in order of id. */
export function copiesColumn(pages: Pages): NamedColumns {
  const members = pages.flatMap(([id, { standing }]) => (standing?.kinship ? [{ id, ...standing.kinship }] : []));
  const column = [...groupBy(members, ({ original }) => original).values()].map((family): Column[number] => {
    family.sort((a, b) => a.place - b.place);
    return [family.map(({ versionRoot = "" }) => versionRoot).join("\n"), family.map(({ id }) => id)];
  });
  return column.length > 0 ? [[COPIES, column]] : [];
}

/** The column of lowered pages, if there are any. */
export function loweredColumn(pages: Pages): NamedColumns {
  const lowered = pages.filter(([, { standing }]) => standing && standing.worth < 1);
  const alike = groupBy(lowered, ([, { standing }]) => `${standing!.worth} ${standing!.worthByName ?? 1}`);
  const column: Column = [...alike].map(([worths, group]) => [worths, group.map(([id]) => id)]);
  return column.length > 0 ? [[LOWERED, column]] : [];
}
