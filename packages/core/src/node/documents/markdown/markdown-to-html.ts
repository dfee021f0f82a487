import GithubSlugger from "github-slugger";
import type { Heading, Nodes } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { LIMITS } from "../limits.ts";
import { tooDeep } from "../page-error.ts";

export type Dialect = "markdown" | "mdx";

const parser = unified().use(remarkParse).use(remarkGfm).freeze();

/** Just enough HTML for the HTML reader, which then treats Markdown and the raw HTML within it alike. */
export function markdownToHtml(markdown: string, _dialect: Dialect): string {
  return render(parser.parse(markdown), new GithubSlugger(), 0);
}

const TAGS: Record<string, string> = {
  paragraph: "p",
  blockquote: "blockquote",
  list: "ul",
  listItem: "li",
  table: "table",
  tableRow: "tr",
  tableCell: "td",
};

function render(node: Nodes, slugger: GithubSlugger, depth: number): string {
  if (depth > LIMITS.depth) throw tooDeep("Quotes, lists or emphasis");
  if (node.type === "html") return node.value;
  if (node.type === "code") return `<pre>${escapeHtml(node.value)}</pre>`;
  if ("value" in node) return escapeHtml(node.value);
  if (!("children" in node)) return " ";
  const inner = node.children.map((child) => render(child, slugger, depth + 1)).join("");
  if (node.type === "heading") return `<h${node.depth} id="${slugger.slug(textOf(node))}">${inner}</h${node.depth}>`;
  const tag = TAGS[node.type];
  return tag ? `<${tag}>${inner}</${tag}>` : inner;
}

function textOf(node: Nodes | Heading): string {
  if ("children" in node) return node.children.map(textOf).join("");
  return node.type === "text" || node.type === "inlineCode" ? node.value : "";
}

function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
