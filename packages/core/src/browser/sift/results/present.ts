import type { Passage, PassageSection } from "../../../shared/sift/passage.ts";
import type { Result } from "../../client/types.ts";
import { bestCluster, excerpt } from "../../excerpts/excerpt.ts";
import { HEADING_WORTH, MAX_SECTIONS, sectionUrl } from "../../excerpts/sections.ts";
import type { Highlighter } from "./highlighter.ts";

/** What a reader sees of a page, made from its best passages. */
export function present(passages: Passage[], highlight: Highlighter): Omit<Result, "score" | "match"> {
  const [url, title, meta] = passages[0]!;
  const intro: PassageSection[] = meta.description ? [["", "", `${meta.description}`]] : [];
  const all = [...passages.flatMap(([, , , ...sections]) => sections), ...intro];
  const ranked = all
    .map(([heading, anchor, own], at) => {
      // A heading with only a subheading under it borrows that one's text.
      const text = own || (all.slice(at).find((section) => section[2])?.[2] ?? "");
      const [titleRanges, ranges] = [highlight(heading), highlight(text)];
      const marked = titleRanges.reduce((sum, [start, end]) => sum + end - start, 0);
      const headingWorth =
        bestCluster(heading, titleRanges).worth * HEADING_WORTH * (0.5 + marked / (heading.length || 1));
      return {
        heading,
        anchor,
        text,
        titleRanges,
        ranges,
        worth: headingWorth + (own ? bestCluster(text, ranges).worth : 0),
      };
    })
    .sort((a, b) => b.worth - a.worth);

  const best = ranked[0];
  const summary = best?.worth ? best : { text: intro[0]?.[2] ?? best?.text ?? "", ranges: [] };
  return {
    url,
    title,
    titleRanges: highlight(title),
    excerpt: excerpt(summary.text, summary.ranges),
    sections: ranked
      .filter(({ anchor, worth }, at) => anchor && worth && ranked.findIndex((other) => other.anchor === anchor) === at)
      .slice(0, MAX_SECTIONS)
      .map(({ heading, anchor, text, titleRanges, ranges }) => ({
        title: heading,
        titleRanges,
        url: sectionUrl(url, anchor),
        excerpt: excerpt(text, ranges),
      })),
    meta: structuredClone(meta),
  };
}
