import { bodySections, type Section } from "@sitesift/core/integration";
import type { AstroSettings } from "../options.ts";
import type { SnapshotEntry } from "../snapshot/snapshot.ts";
import { withPageAnchors } from "./anchors.ts";

/** An entry's body as its source has it, whatever a page makes of it. Throws `PageError`. */
export async function ownText(
  entry: SnapshotEntry,
  givenTitle: string | undefined,
  settings: AstroSettings,
): Promise<{ title: string | undefined; sections: Section[] }> {
  const { html, body = "", filePath = "", headings } = entry;
  const format = /\.mdx$/i.test(filePath) ? "mdx" : "markdown";
  const { title, sections } = await bodySections(
    html ?? body,
    html === undefined ? format : "html",
    givenTitle,
    settings,
  );
  return { title, sections: headings ? withPageAnchors(sections, headings, title ?? "") : sections };
}

/** Every heading and block. */
export function textsOf(sections: Section[]): string[] {
  return sections.flatMap(({ heading, blocks }) => [heading, ...blocks.map(({ text }) => text)]);
}

export function textOf(sections: Section[]): string {
  return textsOf(sections).join(" ");
}
