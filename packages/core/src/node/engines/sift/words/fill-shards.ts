import { groupBy } from "../../../../shared/lists.ts";
import { shardOf } from "../../../../shared/sift/layout.ts";
import type { Alias, Lexicon } from "../aliases/alias.ts";
import { pointerTo } from "./encode-shard.ts";
import { byKey, type Term } from "./invert.ts";

/** A form with more bytes of postings than this is named in its relatives' shards, and not copied there. */
const MAX_COPIED_BYTES = 500;

/** An alias as a shard holds it: its line has its word, its name and its worth, and it sorts by its name. */
export interface AliasEntry extends Term {
  root: string;
}

export function aliasEntries(aliases: Alias[], { language, families }: Lexicon): AliasEntry[] {
  const entries = aliases.map(({ name, word, worth, copied }) => {
    const root = language.root(name);
    // Few readers type a name that the site never uses. They can wait for the word's own shard.
    const { pages, postings, positions } = copied ? word : families.has(root) ? asGuest(word) : pointerTo(word);
    const spelling = [word.spelling, name, Math.round(worth * 10)].join("\t");
    return { spelling, key: language.key(name), pages, postings, positions, root };
  });
  return entries.sort(byKey);
}

/**
 * Each shard has the words of its range, and then as guests their other forms from other ranges. The shard of a root
 * has its forms too. So one fetch finds every form of a word, however far apart they sort. Aliases come last.
 */
export function fillShards(terms: Term[], aliases: AliasEntry[], { families }: Lexicon, bounds: string[]): Term[][] {
  const shards = bounds.map((): Term[] => []);
  const homeOf = ({ key }: Term) => shardOf(bounds, key);
  for (const term of terms) shards[homeOf(term)]!.push(term);

  for (const [root, forms] of families) {
    const homes = forms.map(homeOf);
    for (const host of new Set([shardOf(bounds, root), ...homes])) {
      shards[host]!.push(...forms.filter((_, at) => homes[at] !== host).map(asGuest));
    }
  }
  for (const [root, entries] of groupBy(aliases, (alias) => alias.root)) {
    const hosts = [shardOf(bounds, root), ...(families.get(root) ?? []).map(homeOf)];
    for (const entry of entries) {
      for (const host of new Set([...hosts, homeOf(entry)])) shards[host]!.push(entry);
    }
  }
  return shards;
}

function asGuest(term: Term): Term {
  return term.postings.length > MAX_COPIED_BYTES ? pointerTo(term) : term;
}
