const LANGUAGE_TAG = /^[a-z]{2}([-_]([a-z]{2}|hans|hant|latn|cyrl))?$/i;

export function isLanguageTag(name: string): boolean {
  return LANGUAGE_TAG.test(name) && Intl.Collator.supportedLocalesOf(name.slice(0, 2)).length > 0;
}

/**
 * The folders that hold one language's pages, with a closing slash. A name is not enough, since `it/` and `cs/` may be
 * subjects: there must be other languages beside it, or the pages that it translates.
 */
export function languageFolders(files: string[]): string[] {
  const all = new Set(files);
  const subfolders = new Map<string, Set<string>>();
  const translations = new Set<string>();
  for (const file of files) {
    for (const { index, 1: name } of file.matchAll(/([^/]+)\//g)) {
      const [parent, rest] = [file.slice(0, index), file.slice(index + name!.length + 1)];
      subfolders.set(parent, (subfolders.get(parent) ?? new Set<string>()).add(name!));
      if (!/^_?index\./i.test(rest) && all.has(parent + rest)) translations.add(`${parent}${name}/`);
    }
  }
  return [...subfolders].flatMap(([parent, names]) => {
    const tags = [...names].filter(isLanguageTag);
    const areLanguages = tags.some((tag) => /^en/i.test(tag)) || (tags.length > 1 && tags.length === names.size);
    return tags.map((tag) => `${parent}${tag}/`).filter((folder) => areLanguages || translations.has(folder));
  });
}
