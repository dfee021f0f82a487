/** The nearest `lang`, as it is written. */
export function languageOf(host: Element): string {
  return host.closest("[lang]")?.getAttribute("lang") ?? "";
}

/** `pt` for `pt-BR`. */
export function primaryLanguage(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0]!;
}
