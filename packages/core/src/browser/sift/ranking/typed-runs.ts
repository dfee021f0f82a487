// A script without spaces is matched by pairs of characters, and a pair also turns up inside other words:
// サイドバー has さい in common with ください, and バー and イド with オーバーライド. Only the typed run is the reader's word.
import type { Found } from "../contracts/matches.ts";

/** Whether the second word is the next pair of the same run of characters. */
export function continuesRun(first: Found | undefined, second: Found | undefined): boolean {
  const [before, after] = [first?.terms[0], second?.terms[0]];
  return !!before && !!after && before.start < after.start && after.start < before.end;
}

/** The query's runs of katakana, each as its pairs. Japanese writes a loan word so, which marks where it ends. */
export function loanWords<Word extends Found>(words: Word[]): Word[][] {
  const runs: Word[][] = [];
  for (const word of words.filter(({ terms }) => /^[ァ-ー]{2}$/.test(terms[0]!.spelling))) {
    if (continuesRun(runs.at(-1)?.at(-1), word)) runs.at(-1)!.push(word);
    else runs.push([word]);
  }
  return runs;
}
