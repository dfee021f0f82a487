import path from "node:path";
import { type HtmlSite, isRedirect } from "../../documents/html/parse-page.ts";
import { scanHtml } from "../../documents/html/scan-html.ts";
import { findHabits, type PageHead } from "../../documents/html/site-habits.ts";
import { MARKED } from "../../documents/html/zones.ts";
import { PageError } from "../../documents/page-error.ts";
import { utf16Of } from "../files/decode.ts";
import type { PageFiles } from "../files/page-files.ts";
import { readPageBytes } from "../files/read-file.ts";
import { decodeHtml } from "./decode-html.ts";

const SAMPLE_SIZE = 48;
/** Bounds the search for real pages on a site that is mostly redirects. */
const MOST_TRIED = 1000;

/** Learns what one page cannot tell, without parsing the site twice. */
export function surveySite({ root, files }: PageFiles): HtmlSite {
  const heads: PageHead[] = [];
  for (const file of shuffled(files).slice(0, MOST_TRIED)) {
    const head = unlessBroken(path.join(root, file), readHead);
    if (head && !isRedirect(head) && heads.push(head) === SAMPLE_SIZE) break;
  }
  return {
    habits: findHabits(heads),
    marksBodies: files.some((file) => unlessBroken(path.join(root, file), marksBody)),
  };
}

// The order comes from each name alone, so that a new page changes at most one page of the sample.
function shuffled(files: string[]): string[] {
  const ranked = files.map((file) => ({ file, rank: hash(file.normalize("NFC")) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ file }) => file);
}

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value;
}

function readHead(bytes: Buffer): PageHead {
  const html = decodeHtml(bytes);
  const end = html.search(/<\/head>|<body[\s>]/i);
  return scanHtml(end === -1 ? html : html.slice(0, end));
}

// Searching bytes is quick. Parsing then tells the attribute from a page that only writes about it.
function marksBody(bytes: Buffer): boolean {
  const mayMark = utf16Of(bytes) || bytes.includes("-sitesift-body") || bytes.includes("-pagefind-body");
  return Boolean(mayMark && scanHtml(decodeHtml(bytes)).zones & MARKED);
}

// A broken page is reported when its turn comes to be indexed.
function unlessBroken<T>(file: string, read: (bytes: Buffer) => T): T | undefined {
  try {
    return read(readPageBytes(file));
  } catch (error) {
    if (error instanceof PageError) return undefined;
    throw error;
  }
}
