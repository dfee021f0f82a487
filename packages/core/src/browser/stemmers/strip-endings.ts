/** The parts of a light stemmer for a Slavic language. Its patterns are written without accents, which readers omit. */
export interface Declension {
  /** Any one ending of a noun, adjective or verb. */
  ending: string;
  /** A stem's last sounds as some endings change them, each with the plain form. */
  softenings: [changed: RegExp, plain: string][];
}

/** The "e" that comes and goes: hasło, haseł; článek, článku. */
const FLEETING_E = /(?<=..)i?e(?=[^aeiouy]$)/;

export function stripEndings({ ending, softenings }: Declension): (word: string) => string {
  const anyEnding = new RegExp(`(?<=...)(?:${ending})$`);
  // A bare stem may look inflected. "system" loses its "em", and so "systemu" must too.
  const falseEnding = new RegExp(`(?<=....)(?:${ending})$`);
  return (word) => {
    const bare = word.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");
    const once = bare.replace(/[aeiouy]$/.test(bare) ? anyEnding : falseEnding, "");
    const twice = once === bare ? bare.replace(anyEnding, "") : once.replace(falseEnding, "");
    return softenings.reduce((stem, [changed, plain]) => stem.replace(changed, plain), twice).replace(FLEETING_E, "");
  };
}
