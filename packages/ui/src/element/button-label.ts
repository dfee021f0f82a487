// The one word that a page shows before any translation is loaded. Each follows its two-letter language code.
const LABELS =
  " arبحث csHledat daSøg deSuchen elΑναζήτηση esBuscar faجستجو fiHae frRechercher heחיפוש hiखोजें huKeresés idCari" +
  " itCerca ja検索 ko검색 nbSøk noSøk nlZoeken plSzukaj ptBuscar roCaută ruПоиск svSök thค้นหา trAra ukПошук viTìm zh搜索";

export function languageOf(host: Element): string {
  return host.closest("[lang]")?.getAttribute("lang") ?? "";
}

export function buttonLabel(host: Element): string {
  const code = languageOf(host)
    .toLowerCase()
    .match(/^..(?![a-z])/);
  return host.getAttribute("label") || LABELS.split(` ${code}`)[1]?.split(" ")[0] || "Search";
}
