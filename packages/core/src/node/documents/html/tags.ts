/** What HTML says about one kind of element. */
export interface Tag {
  name: string;
  /** Its edges separate words and paragraphs. */
  block: boolean;
  /** It has no content and no end tag. */
  empty: boolean;
  /** 1 to 6 for headings, else 0. */
  level: number;
  /** The open elements that its start tag ends, as `<li>` ends the item before it. */
  ends: Set<string> | undefined;
  /** Where the search for those stops. Without it, the search stops at any block. */
  within: Set<string> | undefined;
  /** Finds its end tag, where its content is text and never markup. */
  rawTextEnd: RegExp | undefined;
}

export const names = (list: string): Set<string> => new Set(list.split(/\s+/));

const HEADINGS = "h1 h2 h3 h4 h5 h6";
const BLOCKS = names(`${HEADINGS} address article aside blockquote body caption center dd details dialog dir div dl dt
  fieldset figcaption figure footer form head header hgroup hr html legend li main menu nav ol p pre search section
  summary table tbody td tfoot th thead tr ul`);
const EMPTY = names("area base basefont br col embed frame hr img input link meta param source track wbr");
const RAW_TEXT = names("iframe noembed noframes script style textarea title xmp");

// Minifiers leave out every end tag that HTML implies, so these rules matter on tidy sites too.
const IMPLIED_ENDS: [starting: string, ends: string, within?: string][] = [
  ["li", "li p", "ul ol menu table"],
  ["dt dd", "dt dd p", "dl table"],
  ["td th", "td th", "tr table"],
  ["tr", "tr td th caption", "table thead tbody tfoot"],
  ["thead tbody tfoot", "thead tbody tfoot tr caption", "table"],
  [HEADINGS, `p ${HEADINGS}`],
  ["body", "head"],
  ["a", "a"],
  ["rb rt rp", "rb rt rp", "ruby"],
  ["option optgroup", "option", "select datalist"],
];

function describe(name: string): Tag {
  const block = BLOCKS.has(name);
  const [, ends = block ? "p" : "", within] = IMPLIED_ENDS.find(([starting]) => names(starting).has(name)) ?? [];
  return {
    name,
    block,
    empty: EMPTY.has(name),
    level: /^h[1-6]$/.test(name) ? Number(name[1]) : 0,
    ends: ends ? names(ends) : undefined,
    within: within ? names(within) : undefined,
    rawTextEnd: RAW_TEXT.has(name) ? new RegExp(`</${name}[\\s/>]`, "gi") : undefined,
  };
}

const INLINE = names(`a abbr b button cite code em i kbd label mark option optgroup path rb rp rt samp small
  span strong sub sup svg time tt var`);
const KNOWN = new Map([...BLOCKS, ...EMPTY, ...RAW_TEXT, ...INLINE].map((name) => [name, describe(name)]));

/** Finding a tag by its letters' sum spares making a string for each of a site's millions. */
const BY_HASH: (Tag | undefined)[] = new Array(4096).fill(undefined);
for (const tag of KNOWN.values()) BY_HASH[hash(tag.name, 0, tag.name.length)] ??= tag;

function hash(text: string, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum = (sum * 37 + text.charCodeAt(at)) & 4095;
  return sum;
}

/** The tag whose name lies between two offsets. */
export function tagNamed(html: string, start: number, end: number): Tag {
  const likely = BY_HASH[hash(html, start, end)];
  if (likely?.name.length === end - start && html.startsWith(likely.name, start)) return likely;
  const name = html.slice(start, end).toLowerCase();
  return KNOWN.get(name) ?? { ...KNOWN.get("span")!, name };
}
