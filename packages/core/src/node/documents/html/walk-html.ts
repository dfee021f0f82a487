import { LIMITS } from "../limits.ts";
import { lineAt, tooDeep } from "../page-error.ts";
import type { Element } from "./element.ts";
import type { Tag } from "./tags.ts";
import { type TokenListener, tokenize } from "./tokenize.ts";

/** Hears a page in reading order. Every element that opens also closes, innermost first. */
export interface HtmlVisitor {
  open(element: Element): void;
  text(text: string): void;
  close(element: Element): void;
}

export function walkHtml(html: string, visitor: HtmlVisitor): void {
  const stack = new ElementStack(html, visitor);
  tokenize(html, stack);
  stack.closeAll();
}

/** Turns tokens into elements, with the end tags that HTML implies and minifiers leave out. */
class ElementStack implements TokenListener {
  private readonly html: string;
  private readonly visitor: HtmlVisitor;
  private current: Element | undefined;
  private lastClosed: Element | undefined;
  private depth = 0;

  constructor(html: string, visitor: HtmlVisitor) {
    this.html = html;
    this.visitor = visitor;
  }

  text(text: string): void {
    this.visitor.text(text);
  }

  startTag(tag: Tag, attributes: string[], selfClosing: boolean, at: number): void {
    if (tag.ends) this.closeImplied(tag, tag.ends);
    if (++this.depth > LIMITS.depth) throw tooDeep("Elements", lineAt(this.html, at));
    this.current = { tag, attributes, parent: this.current, previous: this.lastClosed };
    this.lastClosed = undefined;
    this.visitor.open(this.current);
    // Browsers ignore the slash on HTML elements, but whoever wrote `<a id="x"/>` meant it.
    if (tag.empty || selfClosing) this.close();
  }

  endTag({ name }: Tag): void {
    let element = this.current;
    while (element && element.tag.name !== name) element = element.parent;
    if (element) this.closeThrough(element);
    else if (name === "p" || name === "br") this.visitor.text(" ");
  }

  closeAll(): void {
    while (this.current) this.close();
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
    this.depth--;
    this.current = element.parent;
    this.lastClosed = element;
  }
}
