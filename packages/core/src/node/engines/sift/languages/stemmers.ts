/** The languages with a stemmer, and its script's name. Others match by spelling and prefix. */
export const STEMMERS: Record<string, string> = {
  ar: "arabic",
  bg: "bulgarian",
  bs: "serbian",
  cs: "czech",
  da: "danish",
  de: "german",
  el: "greek",
  en: "english",
  es: "spanish",
  fa: "persian",
  fi: "finnish",
  fr: "french",
  ga: "irish",
  hi: "indian",
  hr: "serbian",
  hu: "hungarian",
  hy: "armenian",
  id: "indonesian",
  it: "italian",
  lt: "lithuanian",
  nb: "norwegian",
  ne: "nepali",
  nl: "dutch",
  nn: "norwegian",
  no: "norwegian",
  pl: "polish",
  pt: "portuguese",
  ro: "romanian",
  ru: "russian",
  sr: "serbian",
  sv: "swedish",
  ta: "tamil",
  tr: "turkish",
  uk: "ukrainian",
};

/** The script that stems a language. Where there is none, words in Latin letters amid another script count as English. */
export function stemmerOf(code: string): string | undefined {
  if (Object.hasOwn(STEMMERS, code)) return STEMMERS[code];
  const script = /^[a-z]{2,3}$/.test(code) && new Intl.Locale(code).maximize().script;
  return script && script !== "Latn" ? STEMMERS.en : undefined;
}
