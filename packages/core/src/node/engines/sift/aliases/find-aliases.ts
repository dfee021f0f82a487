import type { Language } from "../../../../shared/analysis/language.ts";
import { addTo } from "../../../../shared/lists.ts";
import { isLabel } from "../../../../shared/sift/postings.ts";
import type { Term } from "../words/invert.ts";
import type { Alias, Lexicon } from "./alias.ts";
import { COMPOUNDING, compoundAliases } from "./compounds.ts";
import { englishPluralAliases } from "./english-plurals.ts";

export const CHINESE = new Set(["zh", "cmn", "yue"]);
const IDEOGRAPHS = /^\p{sc=Han}+$/u;

export function lexiconOf(terms: Term[], language: Language): Lexicon {
  const words = terms.filter(({ spelling }) => !isLabel(spelling));
  const families = new Map<string, Term[]>();
  // Most pairs of ideographs have no other form, and a family for each would double a Chinese site's memory.
  const loners: Term[] = [];
  for (const word of words) {
    const root = language.root(word.spelling);
    if (root === word.spelling && IDEOGRAPHS.test(root)) loners.push(word);
    else addTo(families, root, word);
  }
  for (const word of loners) families.get(word.spelling)?.push(word);
  return { language, words, families };
}

/** The aliases that stemming does not make needless, each once. */
export async function findAliases(lexicon: Lexicon, titles: [page: number, title: string][]): Promise<Alias[]> {
  const { root } = lexicon.language;
  const useful = (await aliasesByLanguage(lexicon, titles)).filter(
    ({ name, word }) => root(name) !== root(word.spelling),
  );
  return [...new Map(useful.map((alias) => [`${alias.name} ${alias.word.spelling}`, alias])).values()];
}

/** A table is loaded only by a site in its language. */
async function aliasesByLanguage(lexicon: Lexicon, titles: [page: number, title: string][]): Promise<Alias[]> {
  const { code } = lexicon.language;
  if (code === "en") return (await import("./english.ts")).englishAliases(lexicon);
  if (CHINESE.has(code)) {
    const [{ scriptAliases }, { pinyinAliases }] = await Promise.all([
      import("./chinese-scripts.ts"),
      import("./pinyin.ts"),
    ]);
    return [...scriptAliases(lexicon), ...pinyinAliases(lexicon, titles)];
  }
  return [...englishPluralAliases(lexicon), ...(COMPOUNDING.has(code) ? compoundAliases(lexicon) : [])];
}
