import { languageOf } from "../element/language.ts";

/** A tag that `Intl` refuses counts as English. */
export function localeOf(host: Element): Intl.Locale {
  try {
    return new Intl.Locale(languageOf(host).replace("_", "-"));
  } catch {
    return new Intl.Locale("en");
  }
}
