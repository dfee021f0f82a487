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
}

export const names = (list: string): Set<string> => new Set(list.split(/\s+/));

const HEADINGS = "h1 h2 h3 h4 h5 h6";
const BLOCKS = names(`${HEADINGS} address article aside blockquote body caption center dd details dialog dir div dl dt
  fieldset figcaption figure footer form head header hgroup hr html legend li main menu nav ol p pre search section
  summary table tbody td tfoot th thead tr ul`);
const EMPTY = names("area base basefont br col embed frame hr img input link meta param source track wbr");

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
  };
}

const COMMON = names("a b code em i option optgroup rb rp rt span strong");
const KNOWN = new Map([...BLOCKS, ...EMPTY, ...COMMON].map((name) => [name, describe(name)]));

export function tagNamed(written: string): Tag {
  const known = KNOWN.get(written);
  if (known) return known;
  const name = written.toLowerCase();
  return KNOWN.get(name) ?? { name, block: false, empty: false, level: 0, ends: undefined, within: undefined };
}
