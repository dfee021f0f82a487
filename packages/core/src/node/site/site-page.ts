import type { Document } from "../documents/document.ts";
import type { Outline } from "./sketch.ts";

/** A page while the site is being judged. */
export interface SitePage extends Outline {
  /** Its `sections` may be on disk: read them sparingly. */
  document: Document;
  titlePrint: number;
  /** The index that it belongs in. Until every page is read, that is a guess. */
  lang: string;
  /** Its links' numbers in the site's `LinkTable`, and the line that each is on. */
  links: Uint32Array;
  linkLines: Uint32Array;
  opening(): string;
}

/** A link that leads to a page of the site. */
export interface SiteLink {
  target: SitePage;
  /** Empty for the page as a whole. */
  anchor: string;
  text: string;
}

/** The length of some of a page's lines, or of all. */
export function sizeOf({ sizes }: Outline, lines?: number[]): number {
  return lines ? lines.reduce((sum, line) => sum + sizes[line]!, 0) : sizes.reduce((sum, size) => sum + size, 0);
}
