import { languageOf, primaryLanguage } from "./language.ts";

/** The one word that a page shows before any translation is loaded. */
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
  no: "Søk",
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
};

export function buttonLabel(host: Element): string {
  return host.getAttribute("label") || LABELS[primaryLanguage(languageOf(host))] || "Search";
}
