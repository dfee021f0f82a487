import { type AttributeSelector, isTraversal, type PseudoSelector, parse, type Selector } from "css-what";
import { InputError } from "../../problems/input-error.ts";
import { attribute, type Element } from "./element.ts";

export type Matcher = (element: Element) => boolean;

const COMPARISONS: Record<string, (actual: string, wanted: string) => boolean> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  not: (actual, wanted) => actual !== wanted,
  start: (actual, wanted) => actual.startsWith(wanted),
  end: (actual, wanted) => actual.endsWith(wanted),
  any: (actual, wanted) => actual.includes(wanted),
  hyphen: (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  element: (actual, wanted) => actual.includes(wanted) && actual.split(/\s+/).includes(wanted),
};

/** Compiles a CSS selector list into a test that needs only the element's start tag and what came before it. */
export function compileSelector(selector: string, option: string): Matcher {
  try {
    return anyOf(parse(selector));
  } catch (cause) {
    throw new InputError(`${option}: cannot use "${selector}". ${(cause as Error).message}`, { cause });
  }
}

function anyOf(list: Selector[][]): Matcher {
  const matchers = list.map(compileChain);
  return (element) => matchers.some((matches) => matches(element));
}

// Each step wraps those to its left, so a match is tried from the right, where it fails soonest.
function compileChain(steps: Selector[]): Matcher {
  if (isTraversal(steps.at(-1)!)) throw new Error("It ends in a combinator.");
  return steps.reduce<Matcher>(
    (left, step) => {
      if (isTraversal(step)) return compileCombinator(step.type, left);
      const matches = compileSimple(step);
      return (element) => matches(element) && left(element);
    },
    () => true,
  );
}

function compileCombinator(type: string, left: Matcher): Matcher {
  if (type === "child") return ({ parent }) => parent !== undefined && left(parent);
  if (type === "adjacent") return ({ previous }) => previous !== undefined && left(previous);
  if (type === "descendant") return anyAlong("parent", left);
  if (type === "sibling") return anyAlong("previous", left);
  throw new Error("CSS has no such combinator.");
}

// Answers are remembered, or a long list would be walked again for each of its items.
function anyAlong(link: "parent" | "previous", matches: Matcher): Matcher {
  const answers = new WeakMap<Element, boolean>();
  return (element) => {
    let answer: boolean | undefined;
    for (let at = element[link]; at && answer === undefined; at = at[link]) answer = matches(at) || answers.get(at);
    answers.set(element, answer ?? false);
    return answer ?? false;
  };
}

function compileSimple(step: Selector): Matcher {
  if (step.type === "universal") return () => true;
  if (step.type === "attribute") return compileAttribute(step);
  if (step.type === "pseudo") return compilePseudo(step);
  if (step.type !== "tag") throw new Error("A pseudo-element holds no page text.");
  const name = step.name.toLowerCase();
  return (element) => element.tag.name === name;
}

function compileAttribute({ name, action, value, ignoreCase }: AttributeSelector): Matcher {
  const compare = COMPARISONS[action]!;
  const key = name.toLowerCase();
  return (element) => {
    const actual = attribute(element, key);
    if (actual === undefined) return false;
    return ignoreCase === true ? compare(actual.toLowerCase(), value.toLowerCase()) : compare(actual, value);
  };
}

function compilePseudo({ name, data }: PseudoSelector): Matcher {
  if (Array.isArray(data) && (name === "is" || name === "where")) return anyOf(data);
  if (Array.isArray(data) && name === "not") return not(anyOf(data));
  if (name === "root") return (element) => !element.parent;
  if (name === "first-child") return isAt(1, () => true);
  if (name === "first-of-type") return isAt(1, sameType);
  if (name === "nth-child" && Number(data) > 0) return isAt(Number(data), () => true);
  if (name === "nth-of-type" && Number(data) > 0) return isAt(Number(data), sameType);
  throw new Error(
    `Pages are read as a stream, without :${name}${typeof data === "string" ? `(${data})` : ""}. ` +
      "Select by tag, class, id or attribute, or mark the element with data-sitesift-ignore or data-sitesift-body.",
  );
}

const not =
  (matches: Matcher): Matcher =>
  (element) =>
    !matches(element);
const sameType = (a: Element, b: Element): boolean => a.tag.name === b.tag.name;

function isAt(position: number, counts: (sibling: Element, element: Element) => boolean): Matcher {
  return (element) => {
    let seen = 1;
    for (let at = element.previous; at && seen <= position; at = at.previous) if (counts(at, element)) seen++;
    return seen === position;
  };
}
