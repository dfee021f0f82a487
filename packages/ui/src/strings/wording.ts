import { ENGLISH, type Strings } from "./english.ts";

/** The interface text and formats of one language. */
export interface Wording extends Strings {
  lang: string;
  count(total: number): string;
  date(iso: string): string;
}

/** The tag as `Intl` accepts it. */
function localeOf(tag: string): string {
  try {
    return `${new Intl.Locale(tag.replace("_", "-"))}`;
  } catch {
    return "en";
  }
}

// An import that had to be retried would otherwise be fetched anew, as another object, each time.
const loaded: Record<string, Strings | undefined> = {};

/** Nothing for English, for a language that has no translation, or if the file does not load. */
export async function loadTranslation(tag: string): Promise<Strings | undefined> {
  const locale = localeOf(tag);
  try {
    if (!/^en\b/.test(locale)) loaded[locale] ??= await (await import("./translations.ts")).translationFor(locale);
  } catch {}
  return loaded[locale];
}

export function wordingFor(tag: string, translation: Strings | undefined, overrides: Partial<Strings>): Wording {
  const locale = localeOf(tag);
  const strings = { ...ENGLISH, ...translation, ...overrides };
  const { results } = strings;
  // English text needs English plurals, and an English voice.
  const lang = results === ENGLISH.results ? "en" : locale;
  return {
    ...strings,
    lang,
    count(total) {
      const category = new Intl.PluralRules(lang).select(total);
      // An author may give one string for every number.
      const form = typeof results === "string" ? results : (results[category] ?? results.other);
      return form.replace("{count}", total.toLocaleString(locale));
    },
    // In UTC, since a date with no time would otherwise be a day early in the Americas.
    date: (iso) => new Date(iso.slice(0, 10)).toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" }),
  };
}
