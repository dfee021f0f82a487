import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { LIMITS } from "../limits.ts";
import { lineAt, tooDeep } from "../page-error.ts";
import type { Element } from "./element.ts";
import { type Tag, tagNamed } from "./tags.ts";

/** Hears a page in reading order. Every element that opens also closes, innermost first. */
export interface HtmlVisitor {
  open(element: Element): void;
  text(text: string): void;
  close(element: Element): void;
}

export function walkHtml(html: string, visitor: HtmlVisitor): void {
  const tokenizer = new Tokenizer({}, new ElementStack(html, visitor));
  tokenizer.write(html);
  tokenizer.end();
}

/** Turns tokens into elements. htmlparser2's own parser is slower, and misses end tags that minifiers leave out. */
class ElementStack implements TokenizerCallbacks {
  private readonly html: string;
  private readonly visitor: HtmlVisitor;
  private current: Element | undefined;
  private lastClosed: Element | undefined;
  private depth = 0;
  private svgDepth = 0;
  private tag = tagNamed("html");
  private attributes: string[] = [];
  private value = "";

  constructor(html: string, visitor: HtmlVisitor) {
    this.html = html;
    this.visitor = visitor;
  }

  ontext(start: number, end: number): void {
    this.visitor.text(this.html.slice(start, end));
  }

  ontextentity(codePoint: number): void {
    this.visitor.text(String.fromCodePoint(codePoint));
  }

  onopentagname(start: number, end: number): void {
    this.tag = tagNamed(this.html.slice(start, end));
    this.attributes = [];
  }

  onattribname(start: number, end: number): void {
    this.attributes.push(this.html.slice(start, end).toLowerCase());
  }

  onattribdata(start: number, end: number): void {
    this.value += this.html.slice(start, end);
  }

  onattribentity(codePoint: number): void {
    this.value += String.fromCodePoint(codePoint);
  }

  onattribend(): void {
    this.attributes.push(this.value);
    this.value = "";
  }

  onopentagend(at: number): void {
    this.open(at);
    if (this.tag.empty) this.close();
  }

  // Browsers ignore the slash on HTML elements, but whoever wrote `<a id="x"/>` meant it.
  onselfclosingtag(at: number): void {
    this.open(at);
    this.close();
  }

  onclosetag(start: number, end: number): void {
    const tag = tagNamed(this.html.slice(start, end));
    let element = this.current;
    while (element && element.tag.name !== tag.name) element = element.parent;
    if (element) this.closeThrough(element);
    else if (tag.name === "p" || tag.name === "br") this.visitor.text(" ");
  }

  onend(): void {
    while (this.current) this.close();
  }

  isInForeignContext(): boolean {
    return this.svgDepth > 0;
  }

  oncdata(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onprocessinginstruction(): void {}

  private open(at: number): void {
    const { tag, attributes } = this;
    if (tag.ends) this.closeImplied(tag, tag.ends);
    if (++this.depth > LIMITS.depth) throw tooDeep("Elements", lineAt(this.html, at));
    if (tag.name === "svg") this.svgDepth++;
    this.current = { tag, attributes, parent: this.current, previous: this.lastClosed };
    this.lastClosed = undefined;
    this.visitor.open(this.current);
  }

  private closeImplied({ within }: Tag, ends: Set<string>): void {
    for (let element = this.current; element; element = element.parent) {
      if (ends.has(element.tag.name)) this.closeThrough(element);
      else if (within ? within.has(element.tag.name) : element.tag.block) return;
    }
  }

  private closeThrough(element: Element): void {
    while (this.current !== element.parent) this.close();
  }

  private close(): void {
    const element = this.current!;
    this.visitor.close(element);
    if (element.tag.name === "svg") this.svgDepth--;
    this.depth--;
    this.current = element.parent;
    this.lastClosed = element;
  }
}
