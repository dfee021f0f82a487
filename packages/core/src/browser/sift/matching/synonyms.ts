import type { Form } from "../contracts/form.ts";
import type { Matcher } from "../contracts/matcher.ts";
import type { Matches } from "../contracts/matches.ts";
import type { Term } from "../contracts/term.ts";
import { gather } from "./evidence.ts";
import { phrasePages } from "./phrase.ts";

const SYNONYM = 0.33;
/** A half-typed word calls up a synonym from this many letters on. */
const MIN_PREFIX = 3;

const analysed = new WeakMap<object, { from: { key: string; root: string }[]; to: string[] }[]>();

/** Lets each synonym's pages count for the words that it stands in for. */
export async function addSynonyms(matcher: Matcher, terms: Term[], { words }: Matches): Promise<void> {
  const { language, rules, stemmer } = matcher.index;
  await stemmer();
  const normal = ({ spelling }: Term) => ({ key: language.key(spelling), root: language.root(spelling) });
  const synonyms =
    analysed.get(rules!) ?? rules!.synonyms.map(([from, to]) => ({ from: matcher.termsOf(from).map(normal), to }));
  analysed.set(rules!, synonyms);

  const typed = terms.map((term) => ({ ...normal(term), reach: term.reach }));
  const fits = (word: { key: string; root: string }, at: number) => {
    const { key, root, reach } = typed[at] ?? { reach: "exact" as const };
    if (reach === "exact") return false;
    return word.root === root || (reach === "prefix" && key.length >= MIN_PREFIX && word.key.startsWith(key));
  };

  const uses = synonyms.flatMap(({ from, to }) =>
    terms.flatMap((_, first) =>
      from.length && from.every((word, at) => fits(word, first + at))
        ? to.map(async (text) => ({
            run: terms.slice(first, first + from.length),
            forms: await formsOf(matcher, text),
          }))
        : [],
    ),
  );
  for (const { run, forms } of await Promise.all(uses)) {
    for (const word of words.filter(({ terms: [term] }) => run.includes(term!))) {
      const fresh = forms.filter((form) => !word.forms.some((known) => known.word.spelling === form.word.spelling));
      word.forms.push(...fresh);
      gather(fresh, word.pages);
    }
  }
}

/** A synonym of several words counts only on the pages that have it as a phrase. */
async function formsOf(matcher: Matcher, synonym: string): Promise<Form[]> {
  const words = await Promise.all(
    matcher.termsOf(synonym).map(async (term) => {
      const forms = await matcher.findForms(term.spelling, "stem");
      return { terms: [term], forms, pages: gather(forms) };
    }),
  );
  const pages = new Set(await phrasePages(matcher, words));
  return words
    .flatMap(({ forms }) => forms)
    .map(({ word, quality }) => ({
      word: { ...word, postings: () => word.postings().filter(({ page }) => pages.has(page)) },
      match: "synonym",
      quality: quality * SYNONYM,
    }));
}
