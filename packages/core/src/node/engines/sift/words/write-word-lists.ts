import { hashOf, MIN_TWO_EDITS, tailKey, typoKeys, type WordLists } from "../../../../shared/sift/layout.ts";
import { isLabel } from "../../../../shared/sift/postings.ts";
import type { FileSink } from "../../engine-writer.ts";
import { putData } from "../../put-hashed.ts";
import type { Term } from "./invert.ts";

const WORDS_PER_TYPO_PIECE = 500;
const WORDS_PER_PIECE = 2000;

/** Words and names. Numbers are left out: "2025" is no slip for "2024". So are compounds, whose words are in. */
const CORRECTABLE = /^(?=.*\p{L})[\p{L}\p{M}\p{N}_]{2,40}$/u;

/** Writes the lists of words for typos and wildcards, and returns the name of their `WordLists` file. */
export async function writeWordLists(terms: Term[], files: FileSink, maxFiles: number): Promise<string> {
  const words = terms.filter(({ spelling }) => !isLabel(spelling));
  const write = async (kind: string, pieces: string[][]) => {
    const names: string[] = [];
    for (const piece of pieces) names.push(await putData(files, kind, piece.join("\n")));
    return names;
  };

  const correctable = words.filter(({ spelling }) => CORRECTABLE.test(spelling));
  const typos = emptyPieces((correctable.length * 5) / WORDS_PER_TYPO_PIECE, maxFiles * 0.9);
  for (const word of correctable) {
    // The reader's two slips may both be extra letters.
    const keys = [...typoKeys(word.key), ...(word.key.length >= MIN_TWO_EDITS - 2 ? [tailKey(word.key)] : [])];
    for (const piece of new Set(keys.map((key) => hashOf(key) % typos.length))) typos[piece]!.push(line(word));
  }
  const all = emptyPieces(words.length / WORDS_PER_PIECE, Math.min(32, maxFiles * 0.1));
  for (const word of words) all[hashOf(word.key.charAt(0)) % all.length]!.push(line(word));

  const lists: WordLists = { typos: await write("y", typos), all: await write("v", all) };
  return putData(files, "lists", JSON.stringify(lists));
}

/** The word, then one digit for how common it is. The scale is coarse so that a new page seldom changes it. */
function line({ spelling, pages }: Term): string {
  return spelling + Math.min(9, Math.floor(Math.log2(pages) / 2 + 0.5));
}

function emptyPieces(wanted: number, most: number): string[][] {
  return Array.from({ length: 2 ** Math.floor(Math.log2(Math.max(1, Math.min(wanted, most)))) }, () => []);
}
