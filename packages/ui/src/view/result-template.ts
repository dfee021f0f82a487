import type { Result, ResultMeta } from "@sitesift/core/client";
import { fill } from "../dom/create.ts";
import { templateOf } from "../dom/template.ts";
import { imageUrl } from "../search/web-url.ts";
import type { Wording } from "../strings/wording.ts";
import { markedText } from "./marked-text.ts";

/** Fills each `data-field` element of the author's template, and drops those that the page has no value for. */
export function fromTemplate(result: Result, host: Element, wording: Wording): Node | undefined {
  const content = templateOf(host, "result");
  const fields = { ...result.meta, url: result.url } as ResultMeta;
  for (const target of content?.querySelectorAll<HTMLElement>("[data-field]") ?? []) {
    const field = target.dataset.field!;
    const value = [fields[field] ?? []].flat().join(field === "breadcrumbs" ? " › " : ", ");
    if (field === "title") fill(target, ...markedText(result.title, result.titleRanges));
    else if (field === "excerpt") fill(target, ...markedText(result.excerpt.text, result.excerpt.ranges));
    else if (!value) target.remove();
    else if (target instanceof HTMLImageElement) target.src = imageUrl(value, result.url) ?? "";
    else fill(target, field === "date" ? wording.date(value) : wording.fieldValue(field, value));
  }
  return content;
}
