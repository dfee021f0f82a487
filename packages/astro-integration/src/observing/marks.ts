// Pages may be rendered in another thread or runtime, so what is observed there travels in their HTML, as comments.
// These name an entry by a hash alone, and the build takes them out again.

/** What the middleware saw of one page. */
export interface Note {
  status: number;
  /** The keys of the entries in its props. */
  given: string[];
  /** The keys of those that it asked `getEntry` for, or passed to `render`. */
  fetched: string[];
}

export const END_MARK = "<!--sitesift:end-->";

const MARKS = /<!--sitesift:(start|end|note) ?([^>]*)-->/g;
/** A layout may put its slot's HTML into an island's props or a script, where the brackets are escaped. */
const ESCAPED_MARKS = /(?:<|&lt;|&#60;|\\u003c)!--sitesift:(?:start \w+|end)--(?:>|&gt;|&#62;|\\u003e)/gi;
const FNV = { offset: 0xcbf29ce484222325n, prime: 0x100000001b3n };

export function entryKey({ collection, id }: { collection: string; id: string }): string {
  let hash = FNV.offset;
  for (const byte of new TextEncoder().encode(`${collection}\0${id}`)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * FNV.prime);
  }
  return hash.toString(36);
}

/** Goes before an entry's body, and `END_MARK` after it. */
export function startMark(key: string): string {
  return `<!--sitesift:start ${key}-->`;
}

export function noteMark(note: Note): string {
  return `<!--sitesift:note ${JSON.stringify(note)}-->`;
}

/** A page that was rewritten to another has a note from each. The first is from the one that rendered. */
export function noteIn(html: string): Note {
  const written = [...html.matchAll(MARKS)].find(([, kind]) => kind === "note")?.[2];
  return written ? JSON.parse(written) : { status: 200, given: [], fetched: [] };
}

export function replaceMarks(html: string, replace: (kind: string, key: string) => string): string {
  return html.replace(MARKS, (_mark, kind: string, key: string) => replace(kind, key));
}

export function withoutMarks(html: string): string {
  return html.replace(MARKS, "").replace(ESCAPED_MARKS, "");
}
