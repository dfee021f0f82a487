import type { Stemmer } from "../../shared/analysis/language.ts";
import { stemEnglish } from "./english.ts";

/** For a language in another script, whose words in Latin letters are mostly English terms. */
export function withEnglish(own: Stemmer): Stemmer {
  return (word, lightly) => (/^[a-z]+$/.test(word) ? stemEnglish(word, lightly) : own(word));
}
