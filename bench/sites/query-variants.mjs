import { readFileSync } from "node:fs";
import path from "node:path";
import { debianPackage } from "./debian-package.mjs";

const DICTIONARY = "usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt";

/** The queries whose last word is long enough to be caught two thirds typed. */
export function halfTyped(queries) {
  return queries.flatMap(({ text, answers }) => {
    const { length } =
      text
        .split(" ")
        .at(-1)
        .match(/^\p{L}+$/u)?.[0] ?? "";
    return length >= 6 ? [{ text: text.slice(0, -Math.floor(length / 3)), answers }] : [];
  });
}

/** The queries with a word that people are known to misspell, misspelt so. The list is codespell's. */
export async function misspelt(queries) {
  const dictionary = readFileSync(path.join(await debianPackage("codespell", "codespell"), DICTIONARY), "utf8");
  const slips = Map.groupBy(dictionary.matchAll(/^([a-z]{4,})->([a-z]{4,})$/gm), ([, , word]) => word);
  return queries.flatMap(({ text, answers }, position) => {
    const words = text.split(" ");
    const at = words.findLastIndex((word) => slips.has(word.toLowerCase()));
    if (at < 0) return [];
    const choices = slips.get(words[at].toLowerCase());
    return [{ text: words.with(at, choices[position % choices.length][1]).join(" "), answers }];
  });
}
