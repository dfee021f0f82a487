import { codeAt } from "../documents/code-at.ts";

const SPACE = 32;
const LAST_ASCII = 127;

/** Whether a UTF-16 code is no part of what a text says: a space, a soft hyphen, or punctuation that themes restyle. */
function isFiller(code: number): boolean {
  if (code > LAST_ASCII) return code === 0xad || code === 0xb6 || (code >= 0x2000 && code <= 0x206f);
  return code <= SPACE || code === 34 || code === 39 || code === 45 || code === 46;
}

/**
 * A number that stands for a text, whatever its ASCII case, spacing, quotes, dashes and full stops. It has 52 bits, so that among
 * millions of blocks no two share one by chance.
 */
export function fingerprint(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x2f0b4a87;
  for (let at = 0, { length } = text; at < length; at++) {
    const code = codeAt(text, at);
    // Between digits, a full stop tells 1.12 from 11.2.
    if (isFiller(code) && !(code === 46 && at + 1 < length && isDigit(codeAt(text, at + 1)))) continue;
    const letter = code >= 65 && code <= 90 ? code + 32 : code;
    low = Math.imul(low ^ letter, 0x01000193);
    high = Math.imul(high ^ letter, 0x5bd1e995) ^ (high >>> 15);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
