/** The language that a tag or an index's code names: `pt` for `pt-BR` and `pt_PT`. It decides how words are analysed. */
export function primaryLanguage(tag: string): string {
  return tag.trim().toLowerCase().split(/[-_]/)[0]!;
}

/** A tag's language with its region, or else its script: `pt-br`, `sr-latn`. `zh-Hans` and `zh-CN` are both `zh-cn`. */
export function editionOf(tag: string): string {
  const [, script, region] = /^\w+?(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-|$)/.exec(normalised(tag)) ?? [];
  const variety = region ?? CHINESE_REGIONS[script ?? ""] ?? script;
  return variety ? `${primaryLanguage(tag)}-${variety}` : primaryLanguage(tag);
}

/**
 * The indexes to search for a reader of `tag`: their own edition's, else the nearest in their language, else the main
 * one. A tag with no region gets every edition of its language.
 */
export function indexesFor(tag: string, indexes: string[]): string[] {
  const language = primaryLanguage(tag);
  const edition = editionOf(tag);
  const related = indexes.filter((code) => primaryLanguage(code) === language);
  if (related.length === 0) return indexes.slice(0, 1);
  if (related.includes(edition)) return [edition];
  if (edition === language) return related;
  const sameScript = related.filter((code) => TRADITIONAL.test(code) === TRADITIONAL.test(edition));
  return [sameScript.includes(language) ? language : (sameScript[0] ?? related[0]!)];
}

const CHINESE_REGIONS: Record<string, string> = { hans: "cn", hant: "tw" };
const TRADITIONAL = /^zh-(tw|hk|mo)/;

const normalised = (tag: string): string => tag.trim().toLowerCase().replaceAll("_", "-");
