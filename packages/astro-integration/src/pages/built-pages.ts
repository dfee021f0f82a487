import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { decodeHtml, isRedirect, scanHtml } from "@sitesift/core/integration";
import type { Address } from "./addresses.ts";
import type { PageReader } from "./list-pages.ts";

/** What `Astro.redirect()` leaves in place of a page is shorter than this. */
const LONGEST_REDIRECT_BYTES = 2000;

export function builtPages(folder: string): PageReader {
  const html = ({ file }: Address) => decodeHtml(readFileSync(path.join(folder, file)));

  function exists(page: Address): boolean {
    const size = statSync(path.join(folder, page.file), { throwIfNoEntry: false })?.size;
    if (!size) return false;
    return size > LONGEST_REDIRECT_BYTES || !isRedirect(scanHtml(html(page)));
  }

  return { exists, read: async (page) => (exists(page) ? html(page) : undefined) };
}
