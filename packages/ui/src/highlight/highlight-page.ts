import { adoptStyles } from "../dom/create.ts";
import { readStored, writeStored } from "../dom/storage.ts";
import { HIGHLIGHT_KEY, type HighlightRequest } from "./request.ts";
import { wordPattern } from "./word-pattern.ts";

const NAME = "sitesift";
const MAX_RANGES = 1000;
const POLL_MS = 150;

let timer: ReturnType<typeof setTimeout> | undefined;
let styled = false;

/** Waits until the requested page is on show, then paints its matches. The page's DOM stays as it is. */
export function highlightPage(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const { path = "", words = [], until = 0 } = (readStored(HIGHLIGHT_KEY) ?? {}) as Partial<HighlightRequest>;
    const wanted = Date.now() < until && words.length && CSS.highlights;
    if (wanted && pageOf(path) !== pageOf(location.pathname)) return highlightPage();
    writeStored(HIGHLIGHT_KEY);
    if (wanted) paint(wordPattern(words));
  }, POLL_MS);
}

/** Hosts redirect between `/a`, `/a/`, `/a.html` and `/a/index.html`. */
function pageOf(path: string): string {
  return path.replace(/(\/index)?(\.html)?\/?$/, "");
}

function paint(pattern: RegExp): void {
  const highlight = new Highlight();
  const content = document.querySelector("main,[role=main]") ?? document.body;
  const texts = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  while (highlight.size < MAX_RANGES && texts.nextNode()) {
    const text = texts.currentNode as Text;
    for (const { 0: word, index } of text.data.matchAll(pattern)) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      highlight.add(range);
    }
  }
  // In a layer, so that any rule of the site's wins.
  if (!styled) adoptStyles(document, `@layer{::highlight(${NAME}){background:#fde68a;color:#000}}`);
  styled = true;
  CSS.highlights.set(NAME, highlight);
}
