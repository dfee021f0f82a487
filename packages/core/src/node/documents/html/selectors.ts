import { compile, type Options } from "css-select";
import { isTraversal, parse, type Selector, stringify } from "css-what";
import { InputError } from "../../problems/input-error.ts";
import { attribute, type Element } from "./element.ts";
import type { TreeElement, TreeNode } from "./html-tree.ts";

export interface ElementTest {
  matches(element: Element): boolean;
  /** Each selector of its list, and whether anything has matched it so far. */
  uses(): { pattern: string; matched: boolean }[];
  /** It looks at content or counts siblings, so it takes only the elements of `walkHtmlTree`. */
  needsTree: boolean;
}

/** What can be told from an element, its ancestors and the element just before it. */
const STREAMING_PSEUDO_CLASSES = new Set(["is", "where", "not", "root", "first-child"]);

const isElement = (node: TreeNode): node is TreeElement => typeof node !== "string";
const textOf = (node: TreeNode): string => (isElement(node) ? node.children.map(textOf).join("") : node);

const adapter: Options<TreeNode, TreeElement>["adapter"] = {
  isTag: isElement,
  getName: (element) => element.tag.name,
  getAttributeValue: attribute,
  hasAttrib: (element, name) => attribute(element, name) !== undefined,
  getParent: (element) => (element.parent as TreeElement | undefined) ?? null,
  prevElementSibling: (node) => ((node as Element).previous as TreeElement | undefined) ?? null,
  getChildren: (node) => (isElement(node) ? node.children : []),
  getSiblings: (node) => (isElement(node) ? node.siblings : []),
  getText: textOf,
  removeSubsets: (nodes) => nodes,
};

/** Compiles a CSS selector list. Throws `InputError`, which names `option`. */
export function compileSelector(selector: string, option: string): ElementTest {
  try {
    const list = parse(selector);
    list.forEach(refuseUnusable);
    const needsTree = looksAround(list);
    const patterns = list.map((steps) => stringify([steps]));
    const idle = new Map(patterns.map((pattern) => [pattern, compiled(parse(pattern))]));
    const matchesAny = compiled(list);
    function matches(element: Element): boolean {
      if (!matchesAny(element)) return false;
      for (const [written, test] of idle) if (test(element)) idle.delete(written);
      return true;
    }
    return { matches, uses: () => patterns.map((pattern) => ({ pattern, matched: !idle.has(pattern) })), needsTree };
  } catch (cause) {
    const problem = (cause as Error).message.replace(/\.?$/, ".");
    const remedy = "Correct it, or mark the element with data-sitesift-ignore or data-sitesift-body.";
    throw new InputError(`${option}: cannot use "${selector}". ${problem} ${remedy}`, { cause });
  }
}

function compiled(list: Selector[][]): ElementTest["matches"] {
  return compile<TreeNode, TreeElement>(list, { adapter }) as ElementTest["matches"];
}

function refuseUnusable(steps: Selector[]): void {
  if (isTraversal(steps.at(-1)!)) throw new Error("It ends in a combinator.");
  if (steps.some(({ type }) => type === "pseudo-element")) throw new Error("A pseudo-element holds no page text.");
}

function looksAround(list: Selector[][]): boolean {
  return list.flat().some((step) => {
    if (step.type !== "pseudo") return step.type === "sibling" || step.type === "parent";
    return !STREAMING_PSEUDO_CLASSES.has(step.name) || (Array.isArray(step.data) && looksAround(step.data));
  });
}
