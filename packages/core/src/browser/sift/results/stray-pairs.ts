import { continuesRun, loanWords } from "../ranking/typed-runs.ts";
import type { Weighed } from "../ranking/weighed.ts";
import type { Mark } from "./marks.ts";

/** Two ideographs or Hangul syllables are a word by themselves, where two letters of a phonetic script are not. */
const WORD_PAIR = /^[\p{sc=Han}\p{sc=Hang}]{2}/u;
/** So many pairs in line are no accident. */
const SURE_PAIRS = 3;

/** Leaves out the pairs of characters that match only by accident, inside some other word. */
export function withoutStrayPairs(marks: Mark[], words: Weighed[]): Mark[] {
  const isPair = (at: number) => continuesRun(words[at - 1], words[at]) || continuesRun(words[at], words[at + 1]);
  if (!words.some((_, at) => isPair(at))) return marks;

  const chains = chainsOf(
    marks.filter(({ word }) => isPair(words.indexOf(word))),
    words,
  );
  const isWholeRun = (chain: Mark[]) => {
    const [first, last] = [words.indexOf(chain[0]!.word), words.indexOf(chain.at(-1)!.word)];
    return !continuesRun(words[first - 1], words[first]) && !continuesRun(words[last], words[last + 1]);
  };
  const whole = chains.filter(isWholeRun);
  const inWhole = new Set(whole.flat().map(({ word }) => word));
  const parts = chains.filter((chain) => !inWhole.has(chain[0]!.word) && isOwnWord(chain, words));
  const kept = new Set([...whole, ...parts].flat());
  return marks.filter((mark) => kept.has(mark) || !isPair(words.indexOf(mark.word)));
}

/** Groups pairs that follow one another in the text as they do in the query. */
function chainsOf(marks: Mark[], words: Weighed[]): Mark[][] {
  const chains: Mark[][] = [];
  let open: Mark[][] = [];
  for (const mark of marks) {
    const before = words[words.indexOf(mark.word) - 1];
    open = open.filter((chain) => chain.at(-1)!.range[1] > mark.range[0]);
    const chain = open.find((each) => each.at(-1)!.word === before && continuesRun(before, mark.word));
    if (chain) chain.push(mark);
    else {
      chains.push([mark]);
      open.push(chains.at(-1)!);
    }
  }
  return chains;
}

/** Whether part of a run can stand as a word: it is long, has a pair that is a word, or is all of a loan word. */
function isOwnWord(chain: Mark[], words: Weighed[]): boolean {
  const own = chain.map(({ word }) => word);
  if (own.length >= SURE_PAIRS || own.some(({ terms }) => WORD_PAIR.test(terms[0]!.spelling))) return true;
  return loanWords(words).some((pairs) => pairs.every((pair) => own.includes(pair)));
}
