// The forms of an English word that its stem does not bring together.
import verbs from "english-verbs-irregular/dist/verbs.json" with { type: "json" };
import plurals from "irregular-plurals";

export type Family = [base: string, forms: string[]];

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

/** Porter parts "queue" from "queued", "diff" from "diffed", "virus" from "viruses" and "try" from "tries". */
const PARTED_BY_ENDING = /(?:..ff|...[ae]nce|....ice|[^q]ue|[^aeiou]us|ceed|^[^aeiou]{2}y|^[dltp]ie)$/;
const ALSO_PARTED = /^(?:alias|atlas|bias|boycott|canvas|dye|egg|embed|err|eye|free|gas|go|interfere|iris|lens|quiz)$/;

export function irregularFamilies(): Family[] {
  const nouns = [...plurals, ...SECOND_PLURALS].map(([base, plural]) => [base, [plural]] as const);
  const tenses = Object.entries(verbs).map(([base, forms]) => [base, forms.flat()] as const);
  return [...nouns, ...tenses]
    .filter(([base]) => !SMALL_WORDS.test(base))
    .map(([base, forms]) => [
      base,
      [...new Set(forms)].filter((form): form is string => !!form && form !== base && !OTHER_WORDS.test(form)),
    ]);
}

/** The regular words among `known` whose forms Porter gives several stems. */
export function partedFamilies(known: Set<string>): Family[] {
  // In "discussed" and "abused", what comes before the ending is not the word that it looks like.
  const isOwnForm = (base: string, form: string) =>
    known.has(form) && !(base.endsWith("us") && (known.has(`${base}e`) || form.startsWith(`${base}s`)));
  return [...known]
    .filter((base) => PARTED_BY_ENDING.test(base) || ALSO_PARTED.test(base))
    .map((base) => [base, [...presentForms(base), ...pastForms(base)].filter((form) => isOwnForm(base, form))]);
}

/** Some of these are no words, and so no site has them. */
export function presentForms(base: string): string[] {
  const plural = base.replace(/(?<=[^aeiou])y$/, "ie").replace(/(?<=[osxz]|[cs]h)$/, "e");
  const participle = base.replace(/ie$/, "y").replace(/(?<![ey])e$/, "");
  return [`${plural}s`, `${participle}ing`, `${base}${base.at(-1)}ing`];
}

function pastForms(base: string): string[] {
  return [`${base.replace(/(?<=[^aeiou])y$/, "i").replace(/e$/, "")}ed`, `${base}${base.at(-1)}ed`];
}
