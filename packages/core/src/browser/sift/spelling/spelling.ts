import { isLabel } from "../../../shared/sift/postings.ts";
import type { Matcher } from "../contracts/matcher.ts";
import type { Found, Matches } from "../contracts/matches.ts";
import type { Term } from "../contracts/term.ts";
import { pagesWithAll } from "../matching/shared-pages.ts";
import { type NearMiss, nearMisses, ONE_SLIP } from "./near-misses.ts";
import { splitWord } from "./split-word.ts";

/** Says what to search in place of a run of terms. */
interface Fix {
  replaces: Term[];
  spellings: string[];
  alternatives?: Term["alternatives"];
  /** Some page has it together with all the other words. */
  inContext?: boolean;
}

/** A query with more unknown words than this is not a slip of the hand. */
const MAX_FIXES = 6;
const MAX_CANDIDATES = 4;
/** Candidates within this cost of the best are searched too. */
const CLOSE_COST = 0.45;
const RUNNER_UP = 0.85;
const PER_COST = 1;
/** What a candidate gains by sharing a page with all the other words. */
const IN_CONTEXT = 0.5;
const PROMINENT = 0.3;

/** Replaces the suspect terms with what the reader probably meant, if there is any such thing. */
export async function respell(
  matcher: Matcher,
  query: string,
  terms: Term[],
  matches: Matches,
  suspects: Found[],
): Promise<{ query: string; terms: Term[] } | undefined> {
  const found = await Promise.all(
    suspects.slice(0, MAX_FIXES).map(async (suspect) => {
      const context = matches.words.filter((word) => word.pages.size && !suspects.includes(word));
      const term = suspect.terms[0]!;
      if (!suspect.pages.size) return joinedFix(term, matches) ?? unknownFix(matcher, query, term, context);
      const misses = (await nearMisses(matcher.index, term)).filter(
        ({ spelling }) => !suspect.forms.some(({ word }) => word.spelling === spelling),
      );
      const fix = misses[0] && (await likeliest(matcher, term, misses, context));
      return fix?.inContext && context.length ? fix : undefined;
    }),
  );

  let corrected = "";
  let [copied, shift] = [0, 0];
  const fixed: Term[] = [];
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at]!;
    const fix = found.find((each) => each?.replaces[0] === term);
    if (!fix) {
      fixed.push({ ...term, position: term.position + shift });
      continue;
    }
    const { end, reach } = fix.replaces.at(-1)!;
    corrected += query.slice(copied, term.start) + fix.spellings.join(" ");
    fix.spellings.forEach((spelling, offset) => {
      const last = offset === fix.spellings.length - 1;
      const position = term.position + shift + offset;
      fixed.push({
        ...term,
        spelling,
        end,
        position,
        reach: last ? reach : "stem",
        match: "typo",
        alternatives: fix.alternatives ?? [],
      });
    });
    copied = end;
    shift += fix.spellings.length - fix.replaces.length;
    at += fix.replaces.length - 1;
  }
  return copied ? { query: corrected + query.slice(copied), terms: fixed } : undefined;
}

/** For a word that was split apart. */
function joinedFix(term: Term, { joined }: Matches): Fix | undefined {
  for (const { terms, forms } of joined.filter((run) => run.terms.includes(term))) {
    const whole = forms.find(({ word }) => !isLabel(word.spelling));
    if (whole) return { replaces: terms, spellings: [whole.word.spelling] };
  }
  return undefined;
}

async function unknownFix(matcher: Matcher, query: string, term: Term, context: Found[]): Promise<Fix | undefined> {
  const misses = await nearMisses(matcher.index, term);
  if (!misses[0] || misses[0].cost > ONE_SLIP) {
    const spellings =
      (await splitWord(matcher, term)) ?? (misses[0] ? undefined : await knownParts(matcher, query, term));
    if (spellings) return { replaces: [term], spellings };
  }
  return misses[0] && likeliest(matcher, term, misses, context);
}

async function likeliest(matcher: Matcher, term: Term, misses: NearMiss[], context: Found[]): Promise<Fix> {
  const close = misses.slice(0, MAX_CANDIDATES).filter(({ cost }) => cost <= misses[0]!.cost + CLOSE_COST);
  const judged = await Promise.all(
    close.map(async ({ spelling, cost }) => {
      const postings = (await matcher.findForms(spelling, "exact")).flatMap(({ word }) => word.postings());
      const shared = postings.filter(({ page }) => context.every(({ pages }) => pages.has(page)));
      // Readers look for what pages are about, more than for what they mention.
      const prominence = shared.reduce((most, posting) => Math.max(most, posting.prominence), 0);
      const inContext = shared.length > 0;
      return { spelling, inContext, cost: cost - (inContext ? IN_CONTEXT : 0) - PROMINENT * Math.min(1, prominence) };
    }),
  );
  const [best, ...others] = judged.sort((a, b) => a.cost - b.cost);
  return {
    replaces: [term],
    inContext: best!.inContext,
    spellings: [best!.spelling],
    alternatives: others.map(({ spelling, cost }) => [spelling, RUNNER_UP / (1 + PER_COST * (cost - best!.cost))]),
  };
}

/** The words of an unknown `invoiceTotals`, if one page has them all. */
async function knownParts({ index, matchTerm }: Matcher, query: string, term: Term): Promise<string[] | undefined> {
  const parts = index.language.tokens(query.slice(term.start, term.end)).filter(({ kind }) => kind === "part");
  if (parts.length < 2 || parts.map(({ spelling }) => spelling).join("").length < term.spelling.length * 0.7)
    return undefined;
  const words = await Promise.all(
    parts.map(({ spelling }, at) =>
      matchTerm({ ...term, spelling, reach: at === parts.length - 1 ? term.reach : "exact" }),
    ),
  );
  return pagesWithAll(words).length ? parts.map(({ spelling }) => spelling) : undefined;
}
