import type { Result, ResultSection } from "@sitesift/core/client";
import { type Child, create } from "../dom/create.ts";
import type { SitesiftSearchElement } from "../element/types.ts";
import { landingSection } from "../search/matches.ts";
import { imageUrl } from "../search/web-url.ts";
import type { Wording } from "../strings/wording.ts";
import { excerptOf, markedText, titleOf } from "./marked-text.ts";
import { linkOption } from "./option.ts";
import { fromTemplate } from "./result-template.ts";
import { foldSections } from "./sections.ts";

/** One row for a page. It leads to the page's best place, and its further sections are folded beneath it. */
export function resultGroup(
  result: Result,
  host: SitesiftSearchElement,
  wording: Wording,
  allSections: () => Promise<ResultSection[]>,
): Element {
  const landing = landingSection(result);
  const custom = host.renderResult?.(result) ?? fromTemplate(result, host, wording);
  const content = custom
    ? [custom]
    : [host.hasAttribute("images") && imageOf(result), textOf(result, landing, wording)];
  const link = linkOption("link", (landing ?? result).url, content, result);
  const toggle = foldSections(link, wording, allSections);
  return create("div", { part: "result", role: "group", "aria-label": result.title }, link, toggle);
}

function imageOf({ url, meta }: Result): Child {
  const src = meta.image && imageUrl(meta.image, url);
  return src && create("img", { part: "image", alt: "", loading: "lazy", src });
}

function textOf(result: Result, landing: ResultSection | undefined, wording: Wording): Element {
  const { collection, date } = result.meta;
  const section = landing && create("bdi", { part: "landing" }, ...markedText(landing.title, landing.titleRanges));
  const heading = create("div", { class: "heading" }, titleOf(result), section);
  const breadcrumbs = breadcrumbsOf(result);
  const top = create(
    "div",
    { class: "top" },
    breadcrumbs || heading,
    collection && create("bdi", { part: "collection" }, wording.fieldValue("collection", collection)),
    date && create("time", { part: "date" }, wording.date(date)),
  );
  const excerpt = landing?.excerpt.text ? landing.excerpt : result.excerpt;
  return create("div", {}, top, breadcrumbs && heading, excerptOf(excerpt));
}

function breadcrumbsOf({ meta }: Result): Child {
  // A site may have a field of its own by this name, with one value.
  const titles = [meta.breadcrumbs ?? []].flat();
  if (titles.length === 0) return undefined;
  const crumbs = titles.flatMap((title, at) => [at > 0 && create("i", {}, " › "), create("bdi", {}, `${title}`)]);
  return create("div", { part: "breadcrumbs" }, ...crumbs);
}
