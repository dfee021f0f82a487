import { languageOf, translationCode } from "./language.ts";

/** The one word that a page shows before its translation is loaded, for each language that has one. */
const LABELS: Record<string, string> = {
  ar: "بحث",
  cs: "Hledat",
  da: "Søg",
  de: "Suchen",
  el: "Αναζήτηση",
  es: "Buscar",
  fa: "جستجو",
  fi: "Hae",
  fr: "Rechercher",
  he: "חיפוש",
  hi: "खोजें",
  hu: "Keresés",
  id: "Cari",
  it: "Cerca",
  ja: "検索",
  ko: "검색",
  nb: "Søk",
  nl: "Zoeken",
  pl: "Szukaj",
  pt: "Buscar",
  ro: "Caută",
  ru: "Поиск",
  sv: "Sök",
  th: "ค้นหา",
  tr: "Ara",
  uk: "Пошук",
  vi: "Tìm",
  zh: "搜索",
  "zh-Hant": "搜尋",
};

export function isTranslated(code: string): boolean {
  return code in LABELS;
}

export function buttonLabel(host: Element): string {
  return host.getAttribute("label") || LABELS[translationCode(languageOf(host))] || "Search";
}
