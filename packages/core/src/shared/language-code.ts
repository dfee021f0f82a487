/** The index that a language tag belongs in: `pt-BR` and `pt_PT` share `pt`. */
export function primaryLanguage(tag: string): string {
  return tag.trim().toLowerCase().split(/[-_]/)[0]!;
}
