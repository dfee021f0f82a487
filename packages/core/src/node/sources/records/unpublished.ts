import { isoDate, isZeroDate } from "../../documents/fields/dates.ts";
import { textFrom } from "../../documents/fields/values.ts";
import type { Fields } from "./fields.ts";

const isYes = (value: unknown): boolean => /^(true|yes|y|on|1)$/i.test(textFrom(value) ?? "");
const isNo = (value: unknown): boolean => /^(false|no|n|off|0|never)$/i.test(textFrom(value) ?? "");
const matches = (pattern: RegExp) => (value: unknown) => pattern.test(textFrom(value) ?? "");
const timeOf = (value: unknown): number => (isZeroDate(value) ? Number.NaN : Date.parse(isoDate(value) ?? ""));

const HIDDEN = "hidden from search";

/** How generators say that a page is not published, or is not to be found. */
const SIGNS: [reason: string, keys: string[], applies: (value: unknown) => boolean][] = [
  ["draft", ["draft", "isDraft"], isYes],
  ["draft", ["published"], isNo],
  ["draft", ["status"], matches(/^(draft|private|unpublished)$/i)],
  ["not published yet", ["publishDate"], (value) => timeOf(value) > Date.now()],
  ["expired", ["expiryDate"], (value) => timeOf(value) < Date.now()],
  ["no page", ["headless"], isYes],
  ["no page", ["permalink", "render", "build.render"], (value) => value === false || value === "never"],
  ["redirect", ["redirect_to"], Boolean],
  [HIDDEN, ["search", "sitesift", "pagefind", "in_search_index"], isNo],
  [HIDDEN, ["search.exclude", "search_exclude", "exclude_search", "searchHidden", "unlisted"], isYes],
];

/** Why a page is left out on purpose, if it is. */
export function whyUnpublished(fields: Fields, includeNoindex: boolean): string | undefined {
  const holds = (key: string, applies: (value: unknown) => boolean) => {
    const value = fields.get(key);
    return value !== undefined && applies(value);
  };
  const sign = SIGNS.find(([, keys, applies]) => keys.some((key) => holds(key, applies)));
  if (sign) return sign[0];
  const isNoindex = holds("noindex", isYes) || holds("robots", matches(/\bnoindex\b/i));
  return isNoindex && !includeNoindex ? "noindex" : undefined;
}
