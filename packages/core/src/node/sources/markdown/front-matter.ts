import { isRecord } from "../../documents/fields/values.ts";
import { LIMITS, sizeLabel } from "../../documents/limits.ts";
import { lineAt, PageError } from "../../documents/page-error.ts";
import { endOfValue, parseJson } from "../json/json-text.ts";
import { plainKey } from "../records/fields.ts";

export interface FrontMatter {
  data: Record<string, unknown>;
  /** Where the page's content starts. */
  end: number;
}

const OPENER = /^\s*(---|\+\+\+|;;;)[ \t]*([a-z]*)[ \t]*\n/i;
const DEFAULT_FORMATS: Record<string, string> = { "---": "yaml", "+++": "toml", ";;;": "json" };

/** Reads the YAML, TOML or JSON at the top of a page, whose lines end in "\n". Throws `PageError`. */
export async function readFrontMatter(page: string): Promise<FrontMatter> {
  const block = findBlock(page);
  if (!block) return { data: {}, end: 0 };
  const { format, source, start, end } = block;
  if (source.length > LIMITS.frontMatterBytes) {
    const problem = `The front matter is over ${sizeLabel(LIMITS.frontMatterBytes)}, which is the limit. Move its data to a file.`;
    throw new PageError("too large", problem, 1);
  }
  try {
    const data = await parseAs(format, source);
    if (isRecord(data)) return { data, end };
    if (data === null || data === undefined) return { data: {}, end };
    // Prose between two rules is content, but `draft:true` is a slip, and may be all that keeps a page private.
    if (!/^\s*\w+ ?[:=]/.test(source.replace(/^#.*/gm, ""))) return { data: {}, end: 0 };
    throw new PageError("invalid front matter", "Write each field as `key: value`, with a space after the colon.", 1);
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    const line = lineAt(page, start) + (error.line ?? 1) - 1;
    throw new PageError("invalid front matter", `Cannot read the front matter. ${error.message}`, line);
  }
}

function findBlock(page: string): { format: string; source: string; start: number; end: number } | undefined {
  if (/^\s*\{\s*"/.test(page)) {
    const start = page.indexOf("{");
    const end = endOfValue(page, start);
    return { format: "json", source: page.slice(start, end), start, end };
  }
  const [opener, fence, named] = OPENER.exec(page) ?? [];
  if (!opener || !fence) return undefined;
  const closer = new RegExp(`^(?:${fence === "---" ? "---+|\\.\\.\\." : `[${fence[0]}]{3}`})[ \\t]*$`, "gm");
  const start = opener.length;
  closer.lastIndex = start;
  const match = closer.exec(page);
  if (!match) {
    if (!/^\s*["\w-]+ ?[:=]/.test(page.slice(start, start + 200))) return undefined;
    const problem = `The front matter never ends. Put a line of ${fence} after it.`;
    throw new PageError("invalid front matter", problem, lineAt(page, start - 1));
  }
  const source = page.slice(start, match.index);
  // Hexo leaves the braces out.
  const braced = fence === ";;;" && !/^\s*\{/.test(source) ? `{${source}}` : source;
  return { format: named?.toLowerCase() || DEFAULT_FORMATS[fence]!, source: braced, start, end: closer.lastIndex };
}

async function parseAs(format: string, source: string): Promise<unknown> {
  if (format === "json") return parseJson(source);
  if (format === "toml") return (await import("./toml.ts")).parseToml(source);
  if (/^ya?ml$/.test(format)) return (await import("./yaml.ts")).parseYaml(source);
  throw new PageError(
    "invalid front matter",
    `It is ${format}. Write it as YAML, TOML or JSON, or index the built site.`,
  );
}

/** The line that a key is set on. */
export function lineOfKey(page: string, { end }: FrontMatter, key: string): number {
  const lines = page.slice(0, end).split("\n");
  return lines.findIndex((line) => plainKey(line.split(/[:=]/, 1)[0]!.replace(/["{]/g, "")) === plainKey(key)) + 1 || 1;
}
