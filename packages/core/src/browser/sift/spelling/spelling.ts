// Only what is misspelt is corrected. A real word, and any word of a sentence that does well without it, stays as
// typed, and the reader is offered the fix as a suggestion.
import type { Matcher } from "../contracts/matcher.ts";
import type { Found } from "../contracts/matches.ts";
import type { Doubt, Respelling } from "../contracts/respelling.ts";
import type { Term } from "../contracts/term.ts";
import { SENTENCE_WORDS } from "../matching/stop-words.ts";
import { findFix } from "./find-fix.ts";
import { type Fix, fixedQuery, fixedTerms } from "./fixes.ts";
import { onOtherLayout } from "./other-layout.ts";
import { inOtherWriting } from "./other-writing.ts";

/** A query with more unknown words than this is not a slip of the hand. */
const MAX_FIXES = 6;

export async function respell(matcher: Matcher, doubt: Doubt): Promise<Respelling> {
  const { terms, matches, suspects } = doubt;
  const context = matches.words.filter((word) => word.pages.size && !suspects.includes(word));
  const [retyped, rewritten, ...found] = await Promise.all([
    onOtherLayout(matcher, doubt),
    inOtherWriting(matcher, doubt),
    ...suspects.slice(0, MAX_FIXES).map((suspect) => findFix(matcher, doubt, suspect, context)),
  ]);
  if (retyped) return retyped;

  const fixes = found.filter((fix): fix is Fix => !!fix && !fix.replaces.some((term) => rewritten.has(term)));
  const written = rewritten.size ? terms.map((term) => rewritten.get(term) ?? term) : undefined;
  const respelling = withFixes({ ...doubt, terms: written ?? terms }, withoutOverlaps(fixes), context);
  return { ...respelling, terms: respelling.terms ?? written };
}

function withFixes({ query, terms, matches }: Doubt, fixes: Fix[], context: Found[]): Respelling {
  const misspelt = fixes.filter(({ kind }) => kind !== "other word");
  if (isSentence(terms) && hasGoodResults(context, matches.words.length)) {
    // A fix that a page with all the other words bears out may still choose among such pages.
    const borneOut = misspelt.filter(({ kind, inContext }) => kind === "spacing" || inContext);
    return {
      terms: borneOut.length ? fixedTerms(terms, borneOut) : undefined,
      suggestion: fixedQuery(query, misspelt),
    };
  }
  if (misspelt.length) return { terms: fixedTerms(terms, misspelt), correction: fixedQuery(query, misspelt) };
  return {
    suggestion: fixedQuery(
      query,
      fixes.filter(({ inContext }) => inContext),
    ),
  };
}

/** Both halves of "data base" ask for "database". */
function withoutOverlaps(fixes: Fix[]): Fix[] {
  const kept: Fix[] = [];
  for (const fix of fixes) {
    if (!kept.some(({ replaces }) => replaces.some((term) => fix.replaces.includes(term)))) kept.push(fix);
  }
  return kept.sort((a, b) => a.replaces[0]!.start - b.replaces[0]!.start);
}

/** The parts of one name are no sentence, nor are words that an operator needs. */
function isSentence(terms: Term[]): boolean {
  const free = terms.filter(({ required }) => !required);
  return new Set(free.map((term) => term.compound ?? term)).size >= SENTENCE_WORDS;
}

/** A good result has most of the sentence's words, which are `count` with those in doubt. */
function hasGoodResults(words: Found[], count: number): boolean {
  const isGood = (page: number) => words.filter(({ pages }) => pages.has(page)).length > count / 2;
  return words.some(({ pages }) => [...pages.keys()].some(isGood));
}
