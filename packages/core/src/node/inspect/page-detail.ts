import type { PageDetail, TextLine } from "../../shared/inspection.ts";
import type { Document, Section } from "../documents/document.ts";
import type { Standing } from "../site/standing.ts";
import type { ListedPage } from "./list-pages.ts";

const LINK_TEXTS_SHOWN = 12;

/** A page's fields and text as they were read, with what the site stage did to each line. */
export function pageDetail({ row, read, indexed }: ListedPage, standing: Standing | undefined): PageDetail {
  if (!read) return { ...row, fields: [], sections: [] };
  return {
    ...row,
    fields: fieldsOf(indexed ?? read, standing),
    sections: withFates(read.sections, indexed?.sections ?? read.sections),
  };
}

function fieldsOf(document: Document, standing: Standing | undefined): PageDetail["fields"] {
  const { title, description, lang, date, tags, image, collection, boost, meta, filters, sort, clues } = document;
  const under = (group: string, fields: object = {}) =>
    Object.entries(fields).map(([name, value]) => [`${group}.${name}`, value] as const);
  const links = standing?.links.toSorted((a, b) => b.pages - a.pages).slice(0, LINK_TEXTS_SHOWN);
  const all = [
    ...Object.entries({ title, description, lang, date, tags, image, collection, boost }),
    ...under("meta", meta),
    ...under("filter", filters),
    ...under("sort", sort),
    ...Object.entries({
      breadcrumbs: standing?.breadcrumbs?.join(" › "),
      canonical: clues?.canonical,
      version: clues?.version,
      "linking pages": standing?.linkingPages || undefined,
      "linked as": links?.map(({ text }) => text),
    }),
  ];
  return all.map(([name, value]): [string, string] => [name, [value].flat().join(" · ")]).filter(([, text]) => text);
}

/** Trimming only takes lines away or lightens them, so the two versions can be walked side by side. */
function withFates(read: Section[], indexed: Section[]): PageDetail["sections"] {
  const headingFate = fatesAmong(indexed.filter(({ heading }) => heading).map(({ heading }) => ({ text: heading })));
  const blockFate = fatesAmong(indexed.flatMap(({ blocks }) => blocks));
  return read.map(({ heading, anchor, blocks }) => ({
    heading: { text: heading, anchor, fate: heading ? headingFate({ text: heading }) : undefined },
    blocks: blocks.map(({ text, role, anchor, weight }) => ({
      text,
      role,
      anchor,
      weight,
      fate: blockFate({ text, weight }),
    })),
  }));
}

function fatesAmong(kept: TextLine[]): (line: TextLine) => TextLine["fate"] {
  let next = 0;
  return ({ text, weight }) => {
    if (kept[next]?.text !== text) return "dropped";
    return kept[next++]!.weight === weight ? undefined : "muted";
  };
}
