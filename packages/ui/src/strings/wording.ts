import { ENGLISH, type Strings } from "./english.ts";
import { TRANSLATIONS } from "./translations.ts";

/** The interface text and formats of one language. */
export interface Wording extends Strings {
  /** The language that the text is in: English, where there is no translation. */
  lang: string;
  rightToLeft: boolean;
  number(value: number): string;
  count(total: number): string;
  date(iso: string): string;
}

function localeOf(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    return new Intl.Locale("en");
  }
}

function translationCode(locale: Intl.Locale): string {
  const { language, script } = locale.maximize();
  return script === "Hant" ? "zh-Hant" : language === "no" ? "nb" : language;
}

/** Nothing for a language that has no translation, or whose file does not load. */
export async function loadTranslation(tag: string): Promise<Strings | undefined> {
  const loading = TRANSLATIONS[translationCode(localeOf(tag))]?.();
  return (await loading?.catch(() => undefined))?.default;
}

export function wordingFor(tag: string, translation: Strings | undefined, overrides: Partial<Strings>): Wording {
  const locale = localeOf(tag);
  const strings = { ...ENGLISH, ...translation, ...overrides };
  const lang = translation || overrides.results ? `${locale}` : "en";
  const plurals = new Intl.PluralRules(lang);
  const number = new Intl.NumberFormat(locale).format;
  // In UTC, since a date with no time would otherwise be a day early in the Americas.
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
  return {
    ...strings,
    lang,
    rightToLeft: /Arab|Hebr|Thaa/.test(`${locale.maximize().script}`),
    number,
    count(total) {
      const { results } = strings;
      const form = typeof results === "string" ? results : (results[plurals.select(total)] ?? results.other);
      return `${form}`.replace("{count}", number(total));
    },
    date(iso) {
      const day = Date.parse(iso.slice(0, 10));
      return Number.isNaN(day) ? iso : dates.format(day);
    },
  };
}
