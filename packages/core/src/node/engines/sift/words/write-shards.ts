import type { Language } from "../../../../shared/analysis/language.ts";
import { HASH_LENGTH, type LanguageTable, shardFile, shardOf } from "../../../../shared/sift/layout.ts";
import { isLabel } from "../../../../shared/sift/postings.ts";
import type { FileSink } from "../../engine-writer.ts";
import { contentHash } from "../../put-hashed.ts";
import type { Cuts } from "./cut-shards.ts";
import { encodeShard, pointerTo } from "./encode-shard.ts";
import type { Term } from "./invert.ts";

/** A form with more bytes of postings than this is named in its relatives' shards, and not copied there. */
const MAX_COPIED_BYTES = 500;
const MAX_LIGHT_POSITIONS = 14_000;

export async function writeShards(
  terms: Term[],
  { bounds, shardsPerFile }: Cuts,
  language: Language,
  files: FileSink,
): Promise<Pick<LanguageTable, "bounds" | "shards" | "shardsPerFile" | "heavy">> {
  const table = { bounds: bounds.join(" "), shards: "", shardsPerFile, heavy: "" };
  const shards = fillShards(terms, bounds, language);
  for (let first = 0; first < shards.length; first += shardsPerFile ?? 1) {
    const parts = shards.slice(first, first + (shardsPerFile ?? 1));
    const words = parts.map(encodeShard);
    const positions = parts.map((members) => Buffer.concat(members.map((term) => term.positions)));
    const hash = contentHash(...words, ...positions).slice(0, HASH_LENGTH);
    const put = (kind: "w" | "p", contents: Uint8Array[]) =>
      files.putPacked(shardFile(kind, language.code, bounds[first]!, hash), () =>
        shardsPerFile ? contents : contents[0]!,
      );
    await put("w", words);
    await put("p", positions);
    table.shards += hash;
    table.heavy += positions.map(({ length }) => Number(length > MAX_LIGHT_POSITIONS)).join("");
  }
  return table;
}

/**
 * Each shard has the words of its range, and then as guests their other forms from other ranges. The shard of a root
 * has its forms too. So one fetch finds every form of a word, however far apart they sort.
 */
function fillShards(terms: Term[], bounds: string[], language: Language): Term[][] {
  const shards = bounds.map((): Term[] => []);
  const families = new Map<string, [term: Term, home: number][]>();
  for (const term of terms) {
    const home = shardOf(bounds, term.key);
    shards[home]!.push(term);
    if (isLabel(term.spelling)) continue;
    const root = language.root(term.spelling);
    if (!families.get(root)?.push([term, home])) families.set(root, [[term, home]]);
  }
  for (const [root, forms] of families) {
    for (const host of new Set([shardOf(bounds, root), ...forms.map(([, home]) => home)])) {
      for (const [term, home] of forms) {
        if (home !== host) shards[host]!.push(term.postings.length > MAX_COPIED_BYTES ? pointerTo(term) : term);
      }
    }
  }
  return shards;
}
