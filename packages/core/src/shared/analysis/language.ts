import { keyOf, spellingOf } from "./fold.ts";
import { type Token, tokenize } from "./tokenize.ts";
import { withoutArticle } from "./word-parts.ts";

/** The author's own step: returns the word to use in place of `word`, or nothing to drop it. */
export type AnalysisHook = (word: string, lang: string) => string | null | undefined;

export interface LanguageParts {
  stemmer?: ((word: string) => string) | undefined;
  hook?: AnalysisHook | undefined;
  /** Forms and their roots, as spellings. */
  wordMap?: [form: string, root: string][] | undefined;
}

/** The one analysis that serves the build and the browser, so that they cannot disagree. */
export interface Language {
  code: string;
  hasHook: boolean;
  tokens(text: string): Token[];
  key(spelling: string): string;
  /** The key that all forms of a word share. */
  root(spelling: string): string;
}

const STEMMABLE = /^[\p{L}\p{M}]{3,}$/u;

export function createLanguage(code: string, { stemmer, hook, wordMap = [] }: LanguageParts = {}): Language {
  const key = (spelling: string) => keyOf(spelling, code);
  const roots = new Map(wordMap.map(([form, root]) => [key(form), root]));
  const rewrite = (token: Token) => ({ ...token, spelling: spellingOf(hook!(token.spelling, code) ?? "") });
  return {
    code,
    hasHook: !!hook,
    key,
    tokens: (text) =>
      hook
        ? tokenize(text)
            .map(rewrite)
            .filter(({ spelling }) => key(spelling))
        : tokenize(text),
    root(spelling) {
      const word = withoutArticle(roots.get(key(spelling)) ?? spelling);
      return key((STEMMABLE.test(word) && stemmer?.(word)) || word);
    },
  };
}
