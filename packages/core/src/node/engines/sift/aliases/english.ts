import spellings from "american-british-english-translator/data/british_spellings.json" with { type: "json" };
import verbs from "english-verbs-irregular/dist/verbs.json" with { type: "json" };
import plurals from "irregular-plurals";
import { addTo } from "../../../../shared/lists.ts";
import { SAME_WORD } from "../../../../shared/sift/layout.ts";
import type { Alias, Lexicon } from "./alias.ts";

const IRREGULAR_FORM = 0.7;
const AMBIGUOUS_FORM = 0.3;

/** The table of plurals has one for each noun, and these nouns have two. */
const SECOND_PLURALS = Object.entries({
  antenna: "antennae",
  appendix: "appendices",
  automaton: "automata",
  cactus: "cacti",
  dwarf: "dwarves",
  focus: "foci",
  formula: "formulae",
  index: "indices",
  schema: "schemata",
  syllabus: "syllabi",
});

/** Too common to tell pages apart. */
const SMALL_WORDS = /^(?:be|do|have|that|this)$/;
/** These are seldom meant as forms of "datum", "grind" or "rise". */
const OTHER_WORDS = /^(?:agenda|bit|bore|born|data|dice|dove|ground|lay|media|rose|rung|smelt|wound)$/;
/** These often are, but "leaving" must not find "leaf", nor "founder" "find". */
const AMBIGUOUS = /^(?:axes|bases|bound|ellipses|fell|felt|found|leaves|left|lives|saw|shot|spoke|stole|thought)$/;
/** The table cannot list every "tokenise". What this makes of "promise" or "resize" is no word, and harms nothing. */
const IZE = /(?<=^[a-z]{3,}[iy])[sz](?=(?:e[ds]?|ers?|ing|ations?|able)$)/;

/** British and American spellings, and irregular plurals and tenses, in both directions. */
export function englishAliases({ words }: Lexicon): Alias[] {
  const names = new Map<string, [name: string, worth: number][]>();
  for (const [british, american] of Object.entries(spellings)) {
    addTo(names, british, [american, SAME_WORD]);
    addTo(names, american, [british, SAME_WORD]);
  }
  for (const [base, forms] of irregularWords()) {
    for (const form of forms) {
      const worth = AMBIGUOUS.test(form) ? AMBIGUOUS_FORM : IRREGULAR_FORM;
      for (const other of [base, ...forms]) if (other !== form) addTo(names, form, [other, worth]);
      for (const regular of regularForms(base)) addTo(names, regular, [form, worth]);
    }
  }
  return words.flatMap((word) => {
    const listed = names.get(word.spelling) ?? [];
    const swapped = word.spelling.replace(IZE, (letter) => (letter === "s" ? "z" : "s"));
    const all = swapped === word.spelling ? listed : [...listed, [swapped, SAME_WORD] as const];
    return all.map(([name, worth]) => ({ name, word, worth }));
  });
}

function irregularWords(): [base: string, forms: string[]][] {
  const nouns = [...plurals, ...SECOND_PLURALS].map(([base, plural]) => [base, [plural]] as const);
  const tenses = Object.entries(verbs).map(([base, forms]) => [base, forms.flat()] as const);
  return [...nouns, ...tenses]
    .filter(([base]) => !SMALL_WORDS.test(base))
    .map(([base, forms]) => [
      base,
      [...new Set(forms)].filter((form): form is string => !!form && form !== base && !OTHER_WORDS.test(form)),
    ]);
}

/** Some of these are no words, and so no site has them. */
function regularForms(base: string): string[] {
  const doubled = base + base.at(-1);
  return [base, `${base}s`, base.replace(/y$/, "ies"), `${base.replace(/e$/, "")}ing`, `${doubled}ing`];
}
