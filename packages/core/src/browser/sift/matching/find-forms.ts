import { SIGIL } from "../../../shared/analysis/fold.ts";
import {
  ANY_ENDING,
  MAX_PREFIX_SHARDS,
  SUMMARY_ONLY_LENGTH,
  shardOf,
  shardsOfPrefix,
} from "../../../shared/sift/layout.ts";
import { isLabel } from "../../../shared/sift/postings.ts";
import type { Match } from "../../client/types.ts";
import type { Form } from "../contracts/form.ts";
import type { Term } from "../contracts/term.ts";
import type { Word } from "../files/decode-shard.ts";
import type { Index } from "../files/open-index.ts";

export type { Form };

const OTHER_SPELLING = 0.8;
const OTHER_FORM = 0.7;
/** For the likeliest completion. */
const COMPLETION = 0.95;
/** Where what was typed is a word already, the longer words that it starts are less likely to be meant. */
const COMPLETION_OF_WORD = 0.36;
// The shorter a completion and the more pages have it, the likelier it is.
const SHORTER_POWER = 0.5;
const COMMONER_POWER = 0.07;

/** The forms of one spelling. With `near`, their positions start to load alongside. */
export async function findForms(index: Index, spelling: string, reach: Term["reach"], near = false): Promise<Form[]> {
  const { language, bounds, table } = index;
  const key = language.key(spelling);
  const open = (shard: number) => {
    // Whoever needs the positions awaits them, and meets any failure then.
    if (near && table.heavy[shard] !== "1") index.positions(shard).catch(() => {});
    return index.shard(shard);
  };

  const [first, last] = reach === "prefix" ? shardsOfPrefix(bounds, key) : [shardOf(bounds, key)];
  const wide = (last ?? first) - first >= MAX_PREFIX_SHARDS;
  const files = wide ? [index.summary(key)] : [];
  if (!wide || key.length > SUMMARY_ONLY_LENGTH) files.unshift(open(first));
  for (let shard = first + 1; !wide && shard <= (last ?? first); shard++) files.push(open(shard));
  const [lists] = await Promise.all([Promise.all(files), reach !== "exact" && index.stemmer()]);
  const words = lists.flat();

  const forms = new Map<string, Form>();
  const add = (word: Word, match: Match, quality: number) => {
    if (!forms.get(word.spelling)?.word.pages) forms.set(word.spelling, { word, match, quality });
  };
  for (const word of words) if (word.key === key) add(word, "exact", word.spelling === spelling ? 1 : OTHER_SPELLING);

  if (reach !== "exact") {
    const root = language.root(spelling);
    // A word of the site has all its forms beside it. Any other must look where its root sorts.
    const relatives = root === key || forms.has(spelling) ? words : await open(shardOf(bounds, root));
    for (const word of relatives) {
      word.root ??= isLabel(word.spelling) ? "" : language.root(word.spelling);
      if (word.root === root && word.key !== key) add(word, "stem", OTHER_FORM);
    }
  }

  if (reach === "prefix") {
    const isWord = [...forms.values()].some(({ match }) => match === "exact");
    const completions = words
      .filter((word) => word.key !== key && word.key.startsWith(key))
      // A summary stands for every completion, so that the few in the first shard must not count twice.
      .filter((word) => (wide ? word.spelling.endsWith(ANY_ENDING) : reachesInto(word, key, index)));
    const likelihood = (word: Word) => (key.length / word.key.length) ** SHORTER_POWER * word.pages ** COMMONER_POWER;
    const likeliest = completions.reduce((most, word) => Math.max(most, likelihood(word)), 0);
    for (const word of completions.filter(likelihood)) {
      const quality = ((isWord ? COMPLETION_OF_WORD : COMPLETION) * likelihood(word)) / likeliest;
      const known = forms.get(word.spelling);
      if (known) known.quality = Math.max(known.quality, quality);
      else add(word, "prefix", quality);
    }
  }

  return Promise.all(
    [...forms.values()].map(async (form) => {
      if (form.word.pages) return form;
      const home = await open(shardOf(bounds, form.word.key));
      return { ...form, word: home.find((word) => word.spelling === form.word.spelling) ?? form.word };
    }),
  );
}

/** "sol" finds "solar-powered" by the word "solar". Only a prefix that goes past the first word needs the whole. */
function reachesInto({ spelling }: Word, prefix: string, { language }: Index): boolean {
  const opening = /^[-.:]*[^-.': ]*/.exec(spelling)![0];
  return opening === spelling ? !SIGIL.test(spelling) : language.key(opening).length < prefix.length;
}
