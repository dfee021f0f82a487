import type { Clues } from "../document.ts";
import { unlessEmpty } from "./page-metadata.ts";
import type { Passage } from "./passages.ts";
import type { ScannedHtml } from "./scan-html.ts";
import { MARKED } from "./zones.ts";

/** As DocSearch, Read the Docs and Antora name it. A plain `version` is as often the theme's. */
const VERSION_TAGS = ["docsearch:version", "docusaurus_version", "readthedocs-version-slug", "page-version"];
/** Room for "Loading…", "Searching…" and "No matches". */
const LONGEST_STUB = 80;
/** Some themes copy a template of theirs, unrendered, among the static files. */
const TEMPLATE_START = /^\{%-? ?(?:macro|extends|block|import|include|set)\b/;

/** What a page tells of its place in the site. `title` is empty where it has none, not even in a heading. */
export function pageClues(page: ScannedHtml, title: string, content: Passage[]): Clues | undefined {
  const clues: Clues = {
    ...page.clues,
    version: VERSION_TAGS.map((name) => page.metaTags.get(name)?.[0]).find(Boolean),
    marked: (page.zones & MARKED) !== 0,
    stub: !title && isStub(page, content),
  };
  return unlessEmpty(Object.fromEntries(Object.entries(clues).filter(([, value]) => value)));
}

function isStub(page: ScannedHtml, content: Passage[]): boolean {
  if (TEMPLATE_START.test(content[0]?.block.text ?? "") && content[0]!.block.role !== "code") return true;
  return isGenerated(page) && content.reduce((sum, { block }) => sum + block.text.length, 0) <= LONGEST_STUB;
}

/** A few words that somebody wrote into a bare file are a page all the same. */
function isGenerated({ hasScript, metaTags }: ScannedHtml): boolean {
  return hasScript || metaTags.has("generator");
}
