import type { Alias, Lexicon } from "./alias.ts";

const PLURAL = 0.7;

/** A language in Latin letters has its own stemmer or none, and neither knows that "webhooks" are a "webhook". */
export function englishPluralAliases({ words }: Lexicon): Alias[] {
  const bySpelling = new Map(words.map((word) => [word.spelling, word]));
  return words
    .filter(({ spelling }) => /^[a-z]{3,}[^aious]s$/.test(spelling))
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
