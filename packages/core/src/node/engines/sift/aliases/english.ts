import spellings from "american-british-english-translator/data/british_spellings.json" with { type: "json" };
import { addTo } from "../../../../shared/lists.ts";
import { SAME_WORD } from "../../../../shared/sift/layout.ts";
import { realWordsOf } from "../spelling/real-words.ts";
import type { Alias, Lexicon } from "./alias.ts";
import { irregularFamilies, partedFamilies, presentForms } from "./english-forms.ts";

type Name = [name: string, worth: number];
/** The other names of each word. */
type Names = Map<string, Name[]>;

const OTHER_FORM = 0.7;
const AMBIGUOUS_FORM = 0.3;

/** What the table lacks. */
const MORE_SPELLINGS = {
  acknowledgement: "acknowledgment",
  adaptor: "adapter",
  enquire: "inquire",
  enquiry: "inquiry",
  sizeable: "sizable",
  skilful: "skillful",
  speciality: "specialty",
};

/** These are other words too: "leaving" must not find "leaf", nor "founder" "find". */
const AMBIGUOUS = /^(?:axes|bases|bound|ellipses|fell|felt|found|leaves|left|lives|saw|shot|spoke|stole|thought)$/;
/** The table cannot list every "tokenise". What this makes of "promise" or "resize" is no word, and harms nothing. */
const IZE = /(?<=^[a-z]{3,}[iy])[sz](?=(?:e[ds]?|ers?|ing|ations?|able)$)/;
/** A listed word is looked for inside a longer one from these lengths on. */
const [MIN_LISTED_PART, MIN_REST] = [3, 2];
/** "great" and "grate" are no tenses of one verb. */
const CHANCE_ENDING = /(?:eat(?:s|en|ing)?|ate|lain|lies|lying)$/;

const DIALECTS = dialectNames();
const IRREGULAR = irregularNames();
let everydayRegular: Names | undefined;

/** British and American spellings, and the plurals and tenses that stemming misses, in both directions. */
export function englishAliases({ language, words }: Lexicon): Alias[] {
  const onSite = new Set(words.map(({ spelling }) => spelling).filter((spelling) => /^[a-z]+$/.test(spelling)));
  everydayRegular ??= regularNames(new Set(realWordsOf(language)));
  const tables = [DIALECTS, IRREGULAR, everydayRegular, regularNames(onSite)];
  return words
    .filter(({ spelling }) => onSite.has(spelling))
    .flatMap((word) => {
      const { spelling } = word;
      const listed = tables.flatMap((names) => names.get(spelling) ?? []);
      // These are guesses, so only the site's own words bear them out.
      const guessed = [
        ...byFirstPart(spelling, DIALECTS),
        ...byLastPart(spelling, DIALECTS),
        ...(CHANCE_ENDING.test(spelling) ? [] : byLastPart(spelling, IRREGULAR)),
      ].filter(([name]) => onSite.has(name));
      const swapped: Name[] = IZE.test(spelling) ? [[withOtherIze(spelling), SAME_WORD]] : [];
      return [...guessed, ...listed, ...swapped].map(([name, worth]) => ({ name, word, worth }));
    });
}

function dialectNames(): Names {
  const names: Names = new Map();
  for (const [british, american] of Object.entries({ ...spellings, ...MORE_SPELLINGS })) {
    addTo(names, british, [american, SAME_WORD]);
    addTo(names, american, [british, SAME_WORD]);
  }
  return names;
}

function irregularNames(): Names {
  const names: Names = new Map();
  for (const [base, forms] of irregularFamilies()) {
    for (const form of forms) {
      const worth = AMBIGUOUS.test(form) ? AMBIGUOUS_FORM : OTHER_FORM;
      for (const other of [base, ...forms]) if (other !== form) addTo(names, form, [other, worth]);
      for (const regular of [base, ...presentForms(base)]) addTo(names, regular, [form, worth]);
    }
  }
  return names;
}

function regularNames(known: Set<string>): Names {
  const names: Names = new Map();
  for (const family of partedFamilies(known).map((each) => each.flat())) {
    for (const form of family) for (const other of family) addTo(names, form, [other, OTHER_FORM]);
  }
  return names;
}

/** "colourmap", or "colourise". */
function byFirstPart(spelling: string, names: Names): Name[] {
  const found: Name[] = [];
  for (let at = MIN_LISTED_PART; at <= spelling.length - MIN_REST; at++) {
    for (const [name, worth] of names.get(spelling.slice(0, at)) ?? []) {
      const whole = name + spelling.slice(at);
      found.push([whole, worth], [withOtherIze(whole), worth]);
    }
  }
  return found;
}

/** "nanometre", "grandchildren" or "prebuilt". */
function byLastPart(spelling: string, names: Names): Name[] {
  const found: Name[] = [];
  for (let at = MIN_REST; at <= spelling.length - MIN_LISTED_PART; at++) {
    for (const [name, worth] of names.get(spelling.slice(at)) ?? []) found.push([spelling.slice(0, at) + name, worth]);
  }
  return found;
}

function withOtherIze(spelling: string): string {
  return spelling.replace(IZE, (letter) => (letter === "s" ? "z" : "s"));
}
