// A Korean keyboard has letters, which its input method joins into syllables: ㅅㅏㄱㅗㅏ is 사과.

// In the order of Unicode's syllables, each as the keys that type it.
const INITIALS = [..."ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ"];
const VOWELS = "ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ".split(" ");
const FINALS =
  " ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" ");
const FIRST_SYLLABLE = 0xac00;

const longestOf = (choices: string[]) => `(${[...choices].sort((a, b) => b.length - a.length).join("|")})`;
/** A consonant before a vowel opens the next syllable, and so cannot close this one. */
const SYLLABLE = new RegExp(
  `${longestOf(INITIALS)}${longestOf(VOWELS)}(?:${longestOf(FINALS.slice(1))}(?![ㅏ-ㅣ]))?`,
  "g",
);

export function joinSyllables(letters: string): string {
  return letters.replace(SYLLABLE, (_, initial, vowel, final = "") => {
    const open = INITIALS.indexOf(initial) * VOWELS.length + VOWELS.indexOf(vowel);
    return String.fromCharCode(FIRST_SYLLABLE + open * FINALS.length + FINALS.indexOf(final));
  });
}

export function splitSyllables(text: string): string {
  return text.replace(/[가-힣]/g, (syllable) => {
    const code = syllable.charCodeAt(0) - FIRST_SYLLABLE;
    const open = Math.floor(code / FINALS.length);
    return `${INITIALS[Math.floor(open / VOWELS.length)]}${VOWELS[open % VOWELS.length]}${FINALS[code % FINALS.length]}`;
  });
}
