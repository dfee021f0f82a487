import type { Excerpt, Result, ResultMeta, ResultSection } from "@sitesift/core/client";
import { type Child, create, fill, icon } from "../dom/create.ts";
import { HASH } from "../dom/icons.ts";
import { templateOf } from "../dom/template.ts";
import type { SitesiftSearchElement } from "../element/types.ts";
import { bestUrl } from "../search/matches.ts";
import { webUrl } from "../search/web-url.ts";
import type { Wording } from "../strings/wording.ts";
import { markedText } from "./marked-text.ts";
import { linkOption } from "./option.ts";

/** A page's link, with its best sections beneath. */
export function resultGroup(result: Result, host: SitesiftSearchElement, wording: Wording): Element {
  const custom = host.renderResult?.(result) ?? fromTemplate(result, host, wording);
  const content = custom ? [custom] : pageContent(result, host.hasAttribute("images"), wording);
  return create(
    "div",
    { part: "result", role: "group", "aria-label": result.title },
    linkOption("link", bestUrl(result), content, result),
    ...result.sections.map((section) => {
      const text = create("div", {}, titleOf(section), excerptOf(section.excerpt));
      return linkOption("section", section.url, [icon(HASH), text], result);
    }),
  );
}

function titleOf({ title, titleRanges }: ResultSection): Element {
  return create("bdi", { part: "title" }, ...markedText(title, titleRanges));
}

function excerptOf({ text, ranges }: Excerpt): Child {
  return text && create("div", { part: "excerpt", dir: "auto" }, ...markedText(text, ranges));
}

function pageContent(result: Result, withImage: boolean, wording: Wording): Child[] {
  const { collection, date, image } = result.meta;
  const src = withImage && image && imageUrl(image, result);
  const repeated = result.sections.some(({ excerpt }) => excerpt.text === result.excerpt.text);
  const heading = create(
    "div",
    { class: "top" },
    titleOf(result),
    collection && create("bdi", { part: "collection" }, collection),
    date && create("time", { part: "date" }, wording.date(date)),
  );
  return [
    src && create("img", { part: "image", alt: "", loading: "lazy", src }),
    create("div", {}, heading, !repeated && excerptOf(result.excerpt)),
  ];
}

function imageUrl(image: string, { url }: Result): string | undefined {
  return webUrl(image, webUrl(url));
}

/** Fills each `data-field` element of the author's template, and drops those that the page has no value for. */
function fromTemplate(result: Result, host: Element, wording: Wording): Node | undefined {
  const content = templateOf(host, "result");
  const fields = { ...result.meta, url: result.url } as ResultMeta;
  for (const target of content?.querySelectorAll<HTMLElement>("[data-field]") ?? []) {
    const { field } = target.dataset;
    const value = [fields[field!] ?? []].flat().join(", ");
    if (field === "title") fill(target, ...markedText(result.title, result.titleRanges));
    else if (field === "excerpt") fill(target, ...markedText(result.excerpt.text, result.excerpt.ranges));
    else if (!value) target.remove();
    else if (target instanceof HTMLImageElement) target.src = imageUrl(value, result) ?? "";
    else fill(target, field === "date" ? wording.date(value) : value);
  }
  return content;
}
