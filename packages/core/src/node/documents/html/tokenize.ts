// It leaps from one "<" to the next, where a general tokenizer steps through every character. On large sites that
// step was the greater part of the build.
import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { type Tag, tagNamed } from "./tags.ts";

export interface TokenListener {
  text(text: string): void;
  /** `at` is the tag's offset. */
  startTag(tag: Tag, attributes: string[], selfClosing: boolean, at: number): void;
  endTag(tag: Tag): void;
}

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, EQUALS, GREATER, QUESTION] = [32, 33, 34, 39, 47, 61, 62, 63];
const COMMENT_END = /--!?>/g;

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

export function tokenize(html: string, listener: TokenListener): void {
  let textStart = 0;
  for (let at = html.indexOf("<"); at !== -1; at = html.indexOf("<", Math.max(at + 1, textStart))) {
    const next = html.charCodeAt(at + 1);
    if (!(isLetter(next) || next === SLASH || next === BANG || next === QUESTION)) continue;
    if (at > textStart) listener.text(decoded(html.slice(textStart, at)));
    if (isLetter(next)) textStart = readStartTag(html, at, listener);
    else if (next === SLASH && isLetter(html.charCodeAt(at + 2))) textStart = readEndTag(html, at, listener);
    else textStart = html.startsWith("<!--", at) ? afterComment(html, at) : afterNext(html, ">", at);
  }
  if (textStart < html.length) listener.text(decoded(html.slice(textStart)));
}

const decoded = (text: string): string => (text.includes("&") ? decodeHTML(text) : text);

const afterNext = (html: string, mark: string, from: number): number => html.indexOf(mark, from) + 1 || html.length;

function afterComment(html: string, start: number): number {
  COMMENT_END.lastIndex = start + 2;
  return COMMENT_END.test(html) ? COMMENT_END.lastIndex : html.length;
}

// Past the end of the page a code is NaN, which ends each of these loops.
function endOfName(html: string, from: number, alsoEndsAt: number): number {
  for (let at = from; ; at++) {
    const code = html.charCodeAt(at);
    if (!(code > SPACE) || code === GREATER || code === SLASH || code === alsoEndsAt) return at;
  }
}

function endOfBareValue(html: string, from: number): number {
  let at = from;
  while (html.charCodeAt(at) > SPACE && html.charCodeAt(at) !== GREATER) at++;
  return at;
}

function afterSpace(html: string, from: number): number {
  let at = from;
  while (html.charCodeAt(at) <= SPACE) at++;
  return at;
}

function readEndTag(html: string, start: number, listener: TokenListener): number {
  const end = endOfName(html, start + 2, GREATER);
  listener.endTag(tagNamed(html, start + 2, end));
  return html.charCodeAt(end) === GREATER ? end + 1 : afterNext(html, ">", end);
}

function readStartTag(html: string, start: number, listener: TokenListener): number {
  let at = endOfName(html, start + 1, GREATER);
  const tag = tagNamed(html, start + 1, at);
  const attributes: string[] = [];
  let selfClosing = false;
  for (at = afterSpace(html, at); html.charCodeAt(at) !== GREATER; at = afterSpace(html, at)) {
    if (at >= html.length) return html.length;
    selfClosing = html.charCodeAt(at) === SLASH;
    at = selfClosing ? at + 1 : readAttribute(html, at, attributes);
  }
  listener.startTag(tag, attributes, selfClosing, start);
  return tag.rawTextEnd && !selfClosing ? readRawText(html, at + 1, tag, tag.rawTextEnd, listener) : at + 1;
}

function readAttribute(html: string, start: number, attributes: string[]): number {
  const nameEnd = endOfName(html, start + 1, EQUALS);
  const name = html.slice(start, nameEnd).toLowerCase();
  const equals = afterSpace(html, nameEnd);
  if (html.charCodeAt(equals) !== EQUALS) {
    attributes.push(name, "");
    return equals;
  }
  const at = afterSpace(html, equals + 1);
  const first = html.charCodeAt(at);
  const isQuoted = first === QUOTE || first === APOSTROPHE;
  const end = isQuoted ? afterNext(html, html[at]!, at + 1) : endOfBareValue(html, at);
  const value = isQuoted ? html.slice(at + 1, end - 1) : html.slice(at, end);
  attributes.push(name, value.includes("&") ? decodeHTMLAttribute(value) : value);
  return end;
}

/** The content of a script or the like, in which nothing is a tag. */
function readRawText(html: string, start: number, { name }: Tag, closer: RegExp, listener: TokenListener): number {
  closer.lastIndex = start;
  const end = closer.exec(html)?.index ?? html.length;
  const text = html.slice(start, end);
  if (text) listener.text(name === "title" || name === "textarea" ? decoded(text) : text);
  return end;
}
