import type { AstroConfig } from "astro";
import type { Entry } from "../snapshot/snapshot.ts";

type I18nConfig = Pick<AstroConfig, "i18n">;

export interface Locales {
  /** Every locale's URL segment. */
  paths: string[];
  main: string | undefined;
}

export function localesOf(config: I18nConfig): Locales {
  const main = config.i18n?.defaultLocale;
  const codes = codesByPath(config);
  return { paths: [...codes.keys()], main: [...codes].find(([, code]) => code === main)?.[0] ?? main };
}

/** The language of an entry whose page cannot be read, or does not say. */
export function configuredLanguage(path: string | undefined, { data }: Entry, config: I18nConfig): string | undefined {
  const codes = codesByPath(config);
  const inPath = (path ?? "").split("/").map((segment) => codes.get(segment.toLowerCase()));
  const choices = [...inPath, data.lang, data.language, data.locale, config.i18n?.defaultLocale];
  return choices.find((choice) => typeof choice === "string");
}

function codesByPath({ i18n }: I18nConfig): Map<string, string> {
  return new Map(
    (i18n?.locales ?? []).map((locale) =>
      typeof locale === "string" ? [locale.toLowerCase(), locale] : [locale.path.toLowerCase(), locale.codes[0]],
    ),
  );
}
