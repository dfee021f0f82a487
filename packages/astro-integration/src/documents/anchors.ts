import type { Section } from "@sitesift/core/integration";
import { lettersOf } from "../matching/wording.ts";
import type { Heading } from "../snapshot/snapshot.ts";

/** Gives sections that were read from source the ids that Astro and its plugins gave the page's headings. */
export function withPageAnchors(sections: Section[], headings: Heading[], title: string): Section[] {
  const headed = sections.filter(({ heading }) => heading);
  const repeatsTitle = headings[0] && readsTheSame(headings[0].text, title) && headings.length > headed.length;
  const remaining = headings.slice(repeatsTitle ? 1 : 0);
  // A heading with an expression or a component in it reads differently in the source.
  const correspond = remaining.length === headed.length;
  return sections.map((section) => {
    if (!section.heading) return section;
    const at = remaining.findIndex(({ text }) => readsTheSame(text, section.heading));
    if (at === -1 && !correspond) return section;
    const own = remaining.splice(0, correspond ? 1 : at + 1).at(-1)!;
    return { ...section, anchor: own.slug };
  });
}

function readsTheSame(a: string, b: string): boolean {
  return lettersOf(a) === lettersOf(b);
}
