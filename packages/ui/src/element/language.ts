/** The nearest `lang`, as it is written. */
export function languageOf(host: Element): string {
  return host.closest("[lang]")?.getAttribute("lang") ?? "";
}

/** The name that a language's translation has, if there is one: `pt` for `pt-BR`, and `zh-Hant` for `zh-TW`. */
export function translationCode(tag: string): string {
  const lowerCase = tag.toLowerCase();
  if (/hant|zh.(tw|hk|mo)/.test(lowerCase)) return "zh-Hant";
  const language = lowerCase.split(/[-_]/)[0]!;
  return language === "no" ? "nb" : language;
}
