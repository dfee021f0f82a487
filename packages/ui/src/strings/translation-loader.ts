import { isTranslated } from "../element/button-label.ts";
import type { Shell } from "../element/contract.ts";
import { translationCode } from "../element/language.ts";
import type { Strings } from "./english.ts";
import { localeOf } from "./locale.ts";

/** Gives the translation for the element's present language: nothing for English, or if the file does not load. */
export function translationLoader({ host, source }: Shell): () => Promise<Strings | undefined> {
  // An import that had to be retried would otherwise be fetched anew each time.
  const loaded: Record<string, Strings | undefined> = {};
  return async () => {
    // Intl knows a language's other names, such as `iw` for `he`.
    const code = translationCode(`${localeOf(host).maximize()}`);
    if (isTranslated(code)) loaded[code] ??= await source.translation(code).catch(() => undefined);
    return loaded[code];
  };
}
