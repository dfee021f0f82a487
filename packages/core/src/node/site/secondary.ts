import { type SitePage, sizeOf } from "./site-page.ts";
import { CODE, HEADING, RELEASE } from "./sketch.ts";
import type { Verdicts } from "./verdicts.ts";

const SOURCE_WORTH = 0.3;
const RELEASE_WORTH = 0.5;

/** Doxygen writes the dot of `pump.h` as `_8`, and its listings are no `<pre>`. */
const DOXYGEN_SOURCE_URL = /_8\w+[_-]source\.html$/;
/** Where Sphinx, Javadoc and rustdoc put a file's source. */
const SOURCE_URL = /\/_modules\/|\/src-html\/|[_-]source\.html$|\/src\/.*\.[a-z]{1,4}\.html$/;
const SOURCE_TITLE = /^Source code for |\bSource File$|^[\w./-]+\.[a-z]{1,4} - source$/;
const FILE_NAME = /^[\w./-]+\.[a-z]{1,4}$/;
const SHORTEST_UNNAMED_LISTING = 2000;

const RELEASE_URL = /\/(?:change-?logs?|rel(?:ease)?[-_]?notes|whats-?new)(?:[/._-]|$)/i;
const RELEASE_TITLE =
  /^(?:\S+ ){0,3}(?:change ?log|release (?:notes|history)|version history)(?: (?:for )?\S*\d\S*)*$|^what[’']?s new\b.*\d|^what is new\b.*\d|^(?:[\w.]+ )?(?:release|version) v?\d+(?:\.\d+)+$/i;
const FEWEST_RELEASES = 3;

/** Lowers source listings and release notes, which mention everything and explain nothing. */
export function lowerSecondaryPages(pages: SitePage[], verdicts: Verdicts): void {
  for (const page of pages) {
    if (isSourceListing(page)) verdicts.lower(page, { role: "secondary", worth: SOURCE_WORTH }, "source listing");
    else if (isReleaseNotes(page)) verdicts.lower(page, { role: "secondary", worth: RELEASE_WORTH }, "release notes");
  }
}

function isSourceListing(page: SitePage): boolean {
  const { url, title } = page.document;
  const code = sizeOf(
    page,
    [...page.kinds.keys()].filter((line) => page.kinds[line]! & CODE),
  );
  if (
    SOURCE_TITLE.test(title) ||
    DOXYGEN_SOURCE_URL.test(url) ||
    (SOURCE_URL.test(url) && (code > 0 || FILE_NAME.test(title)))
  )
    return true;
  return code >= SHORTEST_UNNAMED_LISTING && code >= sizeOf(page) * 0.95 && FILE_NAME.test(title);
}

function isReleaseNotes(page: SitePage): boolean {
  const { url, title } = page.document;
  // "Writing a changelog" is a guide.
  if (RELEASE_TITLE.test(title) && !/ (?:an?|the|your) |^\w+ing /i.test(title)) return true;
  if (RELEASE_URL.test(url) && /\d/.test(url.slice(url.search(RELEASE_URL)) + title)) return true;
  if (/\/releases?[/-]/.test(url) && /\d\.\d/.test(title)) return true;
  const count = (wanted: number) => page.kinds.filter((kind) => kind & wanted).length;
  // Each release may have headings of its own: "Added", "Fixed". A manual with its history at the end has far more.
  return (
    count(RELEASE) >= FEWEST_RELEASES &&
    count(RELEASE) * 6 >= count(HEADING) &&
    page.kinds.findIndex((kind) => (kind & RELEASE) !== 0) * 4 <= page.kinds.length
  );
}
