import { decodeText } from "../files/decode.ts";

/** Browsers look at 1,024 bytes and then change their minds, so pages get away with a late declaration. */
const HEAD_BYTES = 16_384;
const DECLARATION = /<(?:meta\s[^<>]*?charset|\?xml\s[^<>]*?encoding)\s*=\s*["']?\s*([\w:.-]+)/i;

export function decodeHtml(bytes: Buffer): string {
  return decodeText(bytes, () => DECLARATION.exec(bytes.toString("latin1", 0, HEAD_BYTES))?.[1]);
}
