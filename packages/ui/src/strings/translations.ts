// Every translation is model-written. This table loads only on pages that are not in English.
import type { Strings } from "./english.ts";

const FILES: Record<string, () => Promise<{ default: Strings }>> = {
  ar: () => import("./translations/ar.json"),
  cs: () => import("./translations/cs.json"),
  da: () => import("./translations/da.json"),
  de: () => import("./translations/de.json"),
  el: () => import("./translations/el.json"),
  es: () => import("./translations/es.json"),
  fa: () => import("./translations/fa.json"),
  fi: () => import("./translations/fi.json"),
  fr: () => import("./translations/fr.json"),
  he: () => import("./translations/he.json"),
  hi: () => import("./translations/hi.json"),
  hu: () => import("./translations/hu.json"),
  id: () => import("./translations/id.json"),
  it: () => import("./translations/it.json"),
  ja: () => import("./translations/ja.json"),
  ko: () => import("./translations/ko.json"),
  nb: () => import("./translations/nb.json"),
  nl: () => import("./translations/nl.json"),
  pl: () => import("./translations/pl.json"),
  pt: () => import("./translations/pt.json"),
  ro: () => import("./translations/ro.json"),
  ru: () => import("./translations/ru.json"),
  sv: () => import("./translations/sv.json"),
  th: () => import("./translations/th.json"),
  tr: () => import("./translations/tr.json"),
  uk: () => import("./translations/uk.json"),
  vi: () => import("./translations/vi.json"),
  zh: () => import("./translations/zh.json"),
  "zh-Hant": () => import("./translations/zh-Hant.json"),
};

export async function translationFor(locale: string): Promise<Strings | undefined> {
  const { language, script } = new Intl.Locale(locale).maximize();
  const code = script === "Hant" ? "zh-Hant" : language === "no" ? "nb" : language;
  return (await FILES[code]?.())?.default;
}
