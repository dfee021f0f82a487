import type { Element } from "./element.ts";
import { type HtmlVisitor, walkHtml } from "./walk-html.ts";

/** An element of a page that has been read to its end. */
export interface TreeElement extends Element {
  children: TreeNode[];
  /** All that its parent holds, itself included. */
  siblings: TreeNode[];
}

export type TreeNode = TreeElement | string;

/** Like `walkHtml`, but reads the whole page first, so that each element is a `TreeElement` when it opens. */
export function walkHtmlTree(html: string, visitor: HtmlVisitor): void {
  for (const node of readTree(html)) visit(node, visitor);
}

function readTree(html: string): TreeNode[] {
  let nodes: TreeNode[] = [];
  walkHtml(html, {
    open(element) {
      const opened: TreeElement = Object.assign(element, { children: [], siblings: nodes });
      nodes.push(opened);
      nodes = opened.children;
    },
    text: (text) => nodes.push(text),
    close(element) {
      nodes = (element as TreeElement).siblings;
    },
  });
  return nodes;
}

function visit(node: TreeNode, visitor: HtmlVisitor): void {
  if (typeof node === "string") {
    visitor.text(node);
    return;
  }
  visitor.open(node);
  for (const child of node.children) visit(child, visitor);
  visitor.close(node);
}
