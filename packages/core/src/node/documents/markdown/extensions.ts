// What site generators add to Markdown. Each rule reads one construct, and says what stands in its place.
import type { LookAhead } from "./look-ahead.ts";
import { escapeHtml, type SetAside } from "./set-aside.ts";

export interface Scan {
  text: string;
  ahead: LookAhead;
  aside: SetAside;
  isMdx: boolean;
}

export interface Replacement {
  end: number;
  markdown: string;
}

type Rule = (scan: Scan, start: number) => Replacement | undefined;

export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}

const dropped = (end: number | undefined): Replacement | undefined => (end ? { end, markdown: "" } : undefined);

/** Ends a paragraph and shows nothing. */
const BLOCK_EDGE = "<!---->";

export function codeBlock(code: string): string {
  const shown = code.replace(/\{%-? ?(?:end)?raw ?-?%\}/g, "").replace(/(?<=\{\{[<%])\/\*|\*\/(?=[>%]\}\})/g, "");
  return `<pre>${escapeHtml(shown)}</pre>`;
}

function placeholder({ text, aside }: Scan, start: number, end: number, html: string): string {
  return standsAlone(text, start, end) ? aside.block(html) : aside.inline(html);
}

function standsAlone(text: string, start: number, end: number): boolean {
  let before = start - 1;
  while (text[before] === " " || text[before] === "\t") before--;
  return (before < 0 || text[before] === "\n") && matchAt(/[ \t]*(?:\n|$)/y, text, end) !== null;
}

/** `{#id}` and its kin at the end of a heading, which all come out in that one spelling. */
const ANCHOR = /\\?\{(?::? ?#|% ?#|\/\* ?#)([^\s{}%*#]{1,200})(?: [^{}\n#]{0,200}|%|\*\/)?\\?\}(?=[ \t#]*(?:\n|$))/y;

const customAnchor: Rule = ({ text }, start) => {
  const match = matchAt(ANCHOR, text, start);
  if (!match) return undefined;
  const id = match[1]!.replace(/[_~`[\]<&]/g, "\\$&");
  return { end: start + match[0].length, markdown: `{#${id}}` };
};

const attributeList: Rule = ({ text }, start) => {
  const match = matchAt(/\{(?::|\s?\.[a-z])[^{}\n]{0,200}\}/y, text, start);
  return dropped(match ? start + match[0].length : undefined);
};

const PAIRED = /\{(?:%-?|\{[<%])\s*(comment|raw|verbatim|highlight|codeblock)\b[^\n}]{0,200}\}\}?/y;

/** Template tags whose content is not prose. */
const pairedTemplateTag: Rule = (scan, start) => {
  const { text, ahead } = scan;
  const [opener, name] = matchAt(PAIRED, text, start) ?? [];
  if (!opener) return undefined;
  const end = ahead.after(new RegExp(`\\{(?:%-?\\s*end|\\{[<%]\\s*/\\s*)${name}\\s*-?[%>]\\}\\}?`, "g"), start);
  if (!end) return undefined;
  const content = text.slice(start + opener.length, text.lastIndexOf(opener.slice(0, 2), end - 2));
  if (name === "comment") return dropped(end);
  if (name === "raw" || name === "verbatim") return { end, markdown: content };
  return { end, markdown: placeholder(scan, start, end, codeBlock(content)) };
};

const TEMPLATE_TAGS: [opener: string, closer: RegExp][] = [
  ["{{<", />\s?\}\}/g],
  ["{{%", /%\}\}/g],
  ["{{", /\}\}\}?|(?<stop>\n[ \t]*\n)/g],
  ["{%", /%\}|(?<stop>\n[ \t]*\n)/g],
  ["{# ", /#\}/g],
  ["{#\n", /#\}/g],
  ["{#-", /#\}/g],
];

/** The tags of Hugo, Liquid, Nunjucks, Tera and Markdoc. */
const templateTag: Rule = ({ text, ahead }, start) => {
  const closer = TEMPLATE_TAGS.find(([opener]) => text.startsWith(opener, start))?.[1];
  const end = closer && ahead.after(closer, start + 2);
  if (!end) return undefined;
  // A link's definition needs some address.
  if (text.endsWith("]: ", start)) return { end, markdown: "/" };
  return { end, markdown: gapFor(text, start, end, text[end] === "{") };
};

function gapFor(text: string, start: number, end: number, separates: boolean): string {
  if (standsAlone(text, start, end)) return BLOCK_EDGE;
  return separates && /\S/.test(text[start - 1] ?? "") && !text.endsWith("](", start) ? " " : "";
}

const expression: Rule = ({ text, ahead, aside, isMdx }, start) => {
  const end = isMdx ? ahead.afterBraces(start) : undefined;
  if (!end) return undefined;
  const literal = /^\{(["'`])([^"'`$]*)\1\}$/.exec(text.slice(start, end))?.[2];
  return { end, markdown: literal ? aside.inline(escapeHtml(literal)) : "" };
};

const comment: Rule = ({ text, ahead }, start) => {
  const end = text.startsWith("<!--", start) ? ahead.after(/-->/g, start + 2) : undefined;
  return end ? { end, markdown: gapFor(text, start, end, false) } : undefined;
};

/** Elements whose content is not Markdown. */
const rawElement: Rule = (scan, start) => {
  const { text, ahead } = scan;
  const name = matchAt(/<(script|style|pre|textarea)(?=[\s>])/y, text, start)?.[1];
  const end = name && ahead.after(new RegExp(`</${name}>`, "g"), start);
  if (!end) return undefined;
  return { end, markdown: placeholder(scan, start, end, text.slice(start, end)) };
};

const TAG_START = /<\/?(?:([A-Za-z][\w.:-]{0,100})(?=\s|\/?>)|(?=>))/y;

/** A component's tags go. In MDX, HTML tags are set aside, since Markdown goes on between them. */
const tag: Rule = (scan, start) => {
  const { text, ahead, isMdx } = scan;
  const [opener, name = ""] = matchAt(TAG_START, text, start) ?? [];
  const isComponent = isMdx ? !/^[a-z][\w-]*$/.test(name) : /^[A-Z]\w*[a-z]/.test(name);
  const end = opener && (isMdx || isComponent) ? ahead.afterTag(start + opener.length) : undefined;
  if (!end) return undefined;
  if (isComponent) return { end, markdown: gapFor(text, start, end, text[end] === "<" || text[end - 2] === "/") };
  return { end, markdown: placeholder(scan, start, end, asHtml(text.slice(start, end))) };
};

/** Attributes go from the first that holds JavaScript, in which HTML would take a ">" for the tag's end. */
function asHtml(jsx: string): string {
  const script = jsx.search(/\s(?:[\w:-]+=\{|\{\.\.\.)/);
  const html = script === -1 ? jsx : jsx.slice(0, script) + (jsx.endsWith("/>") ? "/>" : ">");
  return html.replace(" className=", " class=");
}

const alert: Rule = ({ text }, start) => {
  const match = matchAt(/\[![A-Za-z]{3,12}\](?![([])/y, text, start);
  return dropped(match && text.endsWith("> ", start) ? start + match[0].length : undefined);
};

/** The rules to try at a character within a line. */
export const INLINE_RULES: Record<string, Rule[]> = {
  "{": [customAnchor, pairedTemplateTag, templateTag, attributeList, expression],
  "<": [comment, rawElement, tag],
  "[": [alert],
  "\\": [customAnchor],
};

const IMPORT = /import\s+(?:[\w$*,\s]{0,200}(?:\{[\w$,\s]{0,2000}\}\s*)?from\s*)?["'][^"'\n]+["'];?[ \t]*(?:\n|$)/y;
const EXPORT = /export\s+(?:const|let|var|function|async|default|class|\{|\*)/y;

/** An import marks a `.md` file as MDX, as Docusaurus reads it. */
const moduleCode: Rule = (scan, start) => {
  const { text, ahead } = scan;
  const isImport = matchAt(IMPORT, text, start) !== null;
  if (isImport) scan.isMdx = true;
  else if (!scan.isMdx || !matchAt(EXPORT, text, start)) return undefined;
  // The code runs to the first blank line outside braces and template strings.
  for (let at: number | undefined = start; ; ) {
    const end = ahead.after(/[{`]|\n(?=[ \t]*\n|#)|$/g, at);
    if (end === undefined || end === at || !"{`".includes(text[end - 1]!)) return dropped(end);
    at = (text[end - 1] === "{" ? ahead.afterBraces(end - 1) : ahead.after(/`/g, end)) ?? end;
  }
};

/** `:::tip[Title]`, `::: tip Title`, and the `:::` that ends them. */
const directive: Rule = ({ text }, start) => {
  const match = matchAt(/[ \t>]*:{3,} ?[\w-]*(?:\[(.*)\])?(?:\{.*\})?(.*)/y, text, start);
  if (!match) return undefined;
  const indent = match[0].slice(0, match[0].indexOf(":"));
  const title = `${match[1] ?? ""}${match[2]}`.trim();
  return { end: start + match[0].length, markdown: `${indent}${title}\n${indent}${BLOCK_EDGE}` };
};

/** MkDocs indents a note's or a tab's prose, which then reads rightly as a list item's. */
const admonition: Rule = ({ text }, start) => {
  const match = matchAt(/( *)(?:(?:!!!|\?\?\?\+?) [\w -]*\w(?: "(.*)")?|=== "(.*)") *(?=\n)/y, text, start);
  if (!match) return undefined;
  const [line, indent, title, label] = match;
  return { end: start + line.length, markdown: `${indent}- ${title ?? label ?? ""}\n${indent}  ${BLOCK_EDGE}` };
};

/** The rules to try at the start of a line. */
export const LINE_RULES: Rule[] = [moduleCode, directive, admonition];
