// A Korean keyboard types a syllable letter by letter, and a consonant first closes one syllable before it turns out
// to open the next: 사, 삭, 사고, 사과. Korean keys are the keystrokes, so that each of these is a prefix of the last.

const FIRST_FINAL = 0x11a8;
const FINALS = "ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ";
const DIPHTHONGS = "ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ";

/** Each letter that is not one key of its own, with the keys that type it. */
export const HANGUL_KEYSTROKES: Record<string, string> = Object.fromEntries([
  ...jamoGroups(FINALS).map((keys, at) => [String.fromCharCode(FIRST_FINAL + at), keys]),
  ...jamoGroups(DIPHTHONGS).map((group) => [group[0], group.slice(1)]),
]);

/** The letters above are written as on a keyboard; syllables are made of others that look the same. */
function jamoGroups(letters: string): string[] {
  return letters.normalize("NFKD").split(" ");
}
