import { stemmer } from "stemmer";
import type { Stemmer } from "../../shared/analysis/language.ts";

/** Endings that keep a word's meaning: "installs", "installed" and "installation", but not "university". */
const HARMLESS_ENDINGS = /(?<=..)(?:[seyi]|ed|ing|ion|ment|ly|at)+$/;
/** These only look like forms of "new", "use" or "paste". */
const NOT_INFLECTED = /^(?:news|goods|means|evening|us|past|suit)$/;

/** Porter's stem. The light one is only ever compared between words that share that. */
export const stemEnglish: Stemmer = (word, lightly) => {
  // Porter takes "added" for a form of "ad".
  if (!lightly) return stemmer(word.replace(/^add(ed|ing)$/, "add"));
  return NOT_INFLECTED.test(word) ? word + word : word.replace(/([^aeiou])\1/g, "$1").replace(HARMLESS_ENDINGS, "");
};

export default stemEnglish;
