// A word has two normal forms. Its spelling keeps accents and punctuation, so that an exact one can rank first.
// Its key drops them: words with the same key match each other, and the index is sorted by key.

const ASCII = /^[ -~]*$/;

// Invisible characters, the dot that lower-casing "İ" leaves, Hebrew points, Arabic vowel marks and the tatweel.
const UNSPOKEN = /[\p{DI}\u0591-\u05c7\u0640\u064b-\u0652\u0670]|(?<=i)\u0307/gu;

// Latin, Greek and Cyrillic accents, and the hamza. Other scripts' marks tell words apart, so they stay.
const ACCENTS = /[\u0300-\u036f\u0653-\u0655]/g;
const SEPARATORS = /[_':\- ]|(?<!\d)\.|\.(?!\d)/g;

// Each group is a letter that no Unicode decomposition covers, then what it folds to.
const LETTERS = new Map(
  "ßss æae œoe þth øo đd ðd łl ħh ıi ςσ ةه ىي یي کك ٱا ךכ םמ ןנ ףפ ץצ"
    .split(" ")
    .map((pair) => [pair[0]!, pair.slice(1)]),
);

export function spellingOf(written: string): string {
  if (ASCII.test(written)) return written.toLowerCase();
  return written.normalize("NFKC").toLowerCase().replace(UNSPOKEN, "").replace(/[’ʼ]/g, "'").replace(/‐/g, "-");
}

export function keyOf(spelling: string, lang: string): string {
  const key = ASCII.test(spelling)
    ? spelling.replace(SEPARATORS, "")
    : spelling
        .normalize("NFD")
        .replace(ACCENTS, "")
        .replace(SEPARATORS, "")
        .normalize()
        .replace(/[^ -~]/g, foldLetter);
  // German writes "ue" for "ü" where it must; with the accent gone, both become "u".
  return lang === "de" ? key.replace(/([aou])e/g, "$1") : key;
}

function foldLetter(letter: string): string {
  const code = letter.charCodeAt(0);
  if (/[ァ-ヶ]/.test(letter)) return String.fromCharCode(code - 0x60);
  if (/[\u0660-\u0669\u06f0-\u06f9]/.test(letter)) return `${code % 16}`;
  return LETTERS.get(letter) ?? letter;
}
