import ar from "convert-layout/ar.js";
import be from "convert-layout/by.js";
import fa from "convert-layout/fa.js";
import el from "convert-layout/gr.js";
import he from "convert-layout/he.js";
import kk from "convert-layout/kk.js";
import koreanKeys from "convert-layout/kr.js";
import ru from "convert-layout/ru.js";
import uk from "convert-layout/uk.js";
import { joinSyllables, splitSyllables } from "./hangul-keys.ts";

type Retype = (text: string) => string;

/** Converts from the English layout, and to it. */
interface Layout {
  fromEn: Retype;
  toEn: Retype;
}

const ko: Layout = {
  fromEn: (text) => joinSyllables(koreanKeys.fromEn(text)),
  toEn: (text) => koreanKeys.toEn(splitSyllables(text)),
};

const LAYOUTS = new Map<string, Layout>(Object.entries({ ru, uk, be, kk, el, he, ar, fa, ko }));

/** Ways to type a text again: on the layout of the site's language, and from any layout on the English one. */
export function retypings(language: string): Retype[] {
  const own = LAYOUTS.get(language);
  const toOwn = own ? [(text: string) => (isEnglishKeys(text) ? own.fromEn(text) : text)] : [];
  const toEnglish = (own ? [own] : [...LAYOUTS.values()]).map(({ toEn }) => (text: string) => {
    const keys = isEnglishKeys(text) ? text : toEn(text);
    return isEnglishKeys(keys) ? keys : text;
  });
  return [...toOwn, ...toEnglish];
}

function isEnglishKeys(text: string): boolean {
  return /^[ -~]*$/.test(text);
}
