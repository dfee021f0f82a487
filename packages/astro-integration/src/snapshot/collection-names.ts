import { existsSync, readFileSync } from "node:fs";
import type { AstroConfig } from "astro";

const TYPES_FILE = ".astro/content.d.ts";
const ENTRY_MAP = /\btype DataEntryMap = \{([\s\S]*?)^\t\};/m;
const COLLECTION = /^\s*collection: (".+");$/gm;
const CONTENT_CONFIGS = ["ts", "mts", "js", "mjs"].flatMap((extension) => [
  `content.config.${extension}`,
  `content/config.${extension}`,
]);

/**
 * From the types that Astro generates, since it has no function that lists collections. Importing the content config
 * instead would run the site's loaders' modules again, and would miss legacy collections.
 */
export function collectionNames({ root, srcDir }: Pick<AstroConfig, "root" | "srcDir">): string[] {
  const file = new URL(TYPES_FILE, root);
  const types = existsSync(file) ? readFileSync(file, "utf8") : "";
  const names = [...types.matchAll(COLLECTION)].map((match): string => JSON.parse(match[1]!));
  if (names.length > 0) return [...new Set(names)].sort();

  const hasConfig = CONTENT_CONFIGS.some((name) => existsSync(new URL(name, srcDir)));
  const isPlainlyEmpty = ENTRY_MAP.exec(types)?.[1]?.trim() === "";
  if (!hasConfig || isPlainlyEmpty) return [];
  // Going on without the collections would publish the entries that the author has left out.
  throw new Error(
    `Sitesift finds no collections in ${TYPES_FILE}. This version of Astro may be too new for it: update Sitesift.`,
  );
}
