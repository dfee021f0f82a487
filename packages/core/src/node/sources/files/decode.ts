import { isUtf8 } from "node:buffer";
import { lineAt, PageError } from "../../documents/page-error.ts";

/** A file's text, by its byte-order mark, else as UTF-8, else in the charset that it declares. */
export function decodeText(bytes: Buffer, declaredCharset?: () => string | undefined): string {
  const wide = utf16Of(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  // Text in a legacy charset is all but never valid UTF-8, while a stale declaration is common. ISO 2022 is the
  // exception: it has only ASCII bytes, and escapes.
  if (isUtf8(bytes) && !(declaredCharset && bytes.includes(0x1b))) return asUtf8(bytes);
  const charset = declaredCharset?.();
  if (charset) return decodeAs(charset, bytes);
  if (isUtf8(bytes)) return asUtf8(bytes);
  const text = bytes.toString();
  const remedy = declaredCharset
    ? 'Save it as UTF-8, or declare its charset in <meta charset="…">.'
    : "Save it as UTF-8.";
  throw new PageError("unknown encoding", `The text is not UTF-8. ${remedy}`, lineAt(text, text.indexOf("\ufffd")));
}

/** Which UTF-16 a file is in, if any. Without a mark, the zero halves of its first ASCII characters tell. */
export function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe && c === 0 && d === 0) throw utf32();
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) throw utf32();
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

const utf32 = () => new PageError("unknown encoding", "The text is UTF-32. Save it as UTF-8.");

function asUtf8(bytes: Buffer): string {
  return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
}

function decodeAs(charset: string, bytes: Buffer): string {
  try {
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    const decoder = new TextDecoder(/^utf-?16/i.test(charset) ? "utf-8" : charset);
    // Unless it streams, Node reads windows-1252 as Latin-1 in some versions, and loses curly quotes and the euro.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new PageError("unknown encoding", `The declared charset, "${charset}", is unknown. Save the page as UTF-8.`);
  }
}
