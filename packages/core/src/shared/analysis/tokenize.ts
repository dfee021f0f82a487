// Splits text the same way in the build and in every browser, which `Intl.Segmenter` does not promise.
//
//   text       os.path.joinAll
//   compound   os.path.joinall
//   words      os  path  joinall      each takes a position
//   parts                join  all    they share their word's position
import { allMatches } from "./all-matches.ts";
import { spellingOf } from "./fold.ts";
import { innerParts, shorterForms } from "./word-parts.ts";

export interface Token {
  kind: "word" | "compound" | "part";
  spelling: string;
  /** Offsets into the original text. */
  start: number;
  end: number;
  /** How many words, or characters of a script without spaces, come before it. */
  position: number;
}

/** Longer words are cut to this many characters, in pages and in queries alike. */
export const MAX_WORD_LENGTH = 64;
const MAX_COMPOUND_WORDS = 6;

/** One ideograph or Hangul syllable is often a word, so each is indexed by itself too. */
export const ONE_CHARACTER_WORD = /^[\p{sc=Han}\p{sc=Hang}]\p{M}*$/u;

const UNSPACED = String.raw`(?=\p{L})[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}](?<!ʼ)`;
const CHARACTER = String.raw`${UNSPACED}[\p{M}\p{DI}ﾞﾟ]{0,8}`;
const LETTER = String.raw`(?!${UNSPACED}|ʼ)[\p{L}\p{N}_]`;
const WORD = String.raw`${LETTER}(?:${LETTER}|[\p{M}\p{DI}]|(?<=\d)\.(?=\d)){0,255}(?:\+\+|#(?!${LETTER}))?`;
const COMPOUND = String.raw`(?:(?<![\p{L}\p{N}.)\]-])(?:--|\.(?=\p{L})))?${WORD}(?:(?:[-.'’ʼ‐‑]|::)${WORD}){0,${MAX_COMPOUND_WORDS - 1}}`;

const UNITS = new RegExp(String.raw`(${CHARACTER})|${COMPOUND}|(\p{RI}\p{RI}|\p{ExtPict})`, "gu");
const WORDS = new RegExp(WORD, "gu");
/** Most of what comes here is one such word, which needs none of the rules. */
const PLAIN_WORD = /^([("'[“]*)([A-Za-z][a-z]{0,40}|[A-Z]{2,40}|\d{1,40})[,.;:()"'\]”?!]*$/;

/** Tokens come in reading order, a compound before its words and a word before its parts. */
export function tokenize(text: string): Token[] {
  const [, opening, plain] = PLAIN_WORD.exec(text) ?? [];
  if (plain) {
    const start = opening!.length;
    return [{ kind: "word", spelling: plain.toLowerCase(), start, end: start + plain.length, position: 0 }];
  }

  const tokens: Token[] = [];
  let position = 0;
  const add = (kind: Token["kind"], written: string, start: number, end = start + written.length) => {
    const spelling = cut(spellingOf(written));
    if (/[^_]/.test(spelling)) tokens.push({ kind, spelling, start, end, position });
    return spelling;
  };

  const units = allMatches(UNITS, text);
  units.forEach(({ 0: unit, 1: character, 2: emoji, index: start }, at) => {
    if (character) {
      // Scripts without spaces are indexed as overlapping pairs of characters.
      const [before, after] = [units[at - 1], units[at + 1]];
      const next = after?.index === start + unit.length && after[1];
      const alone = !next && !(before?.[1] && before.index + before[1].length === start);
      if (next || alone) add("word", unit + (next || ""), start);
      // Any other character is found as the start of its pair.
      if (!alone && (!next || ONE_CHARACTER_WORD.test(unit))) add("part", unit, start);
      position++;
    } else if (emoji) {
      add("word", unit, start);
      position++;
    } else {
      const words = allMatches(WORDS, unit);
      if (words[0]![0] !== unit) add("compound", unit, start);
      for (const { 0: word, index } of words) {
        const from = start + index;
        const spelling = add("word", word, from);
        for (const [part, offset] of innerParts(word)) add("part", part, from + offset);
        for (const form of shorterForms(spelling)) add("part", form, from, from + word.length);
        position++;
      }
    }
  });
  return tokens;
}

function cut(spelling: string): string {
  return spelling.length > MAX_WORD_LENGTH ? [...spelling].slice(0, MAX_WORD_LENGTH).join("") : spelling;
}
