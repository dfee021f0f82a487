import { realWordsOf } from "../spelling/real-words.ts";
import type { Alias, Lexicon } from "./alias.ts";

const PLURAL = 0.7;
const PLAINLY_PLURAL = /^[a-z]{3,}[^aious]s$/;
/** "tags" and "APIs" are plurals, but German "Preis" and Polish "czas" are not. */
const PERHAPS_PLURAL = /^[a-z]{2,}[^s]s$/;

/** A language in Latin letters has its own stemmer or none, and neither knows that "webhooks" are a "webhook". */
export function englishPluralAliases({ language, words }: Lexicon): Alias[] {
  const bySpelling = new Map(words.map((word) => [word.spelling, word]));
  const native = new Set(realWordsOf(language).filter((key) => key.endsWith("s")));
  return words
    .filter(({ spelling, key }) => PLAINLY_PLURAL.test(spelling) || (PERHAPS_PLURAL.test(spelling) && !native.has(key)))
    .flatMap((plural) => {
      const singulars = [/s$/, /(?<=ch|sh|ss|x)es$/].map((ending) => plural.spelling.replace(ending, ""));
      const names = [...singulars, plural.spelling.replace(/ies$/, "y")].filter((name) => name !== plural.spelling);
      const singular = names.map((name) => bySpelling.get(name)).find(Boolean);
      if (!singular) return [];
      return [
        { name: singular.spelling, word: plural, worth: PLURAL },
        { name: plural.spelling, word: singular, worth: PLURAL },
      ];
    });
}
