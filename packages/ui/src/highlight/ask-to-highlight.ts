import type { Result } from "../../../core/src/browser/client/types.ts";
import { writeStored } from "../dom/storage.ts";
import { matchedWords } from "../search/matches.ts";
import { HIGHLIGHT_KEY, type HighlightRequest } from "./request.ts";

const LIFETIME_MS = 60_000;

export function askToHighlight(result: Result, url: string): void {
  const words = matchedWords(result, ...result.sections);
  const request: HighlightRequest = { path: new URL(url).pathname, words, until: Date.now() + LIFETIME_MS };
  writeStored(HIGHLIGHT_KEY, request);
  // An anchor or a client-side router loads no new document, so this one has to look out too.
  import("./highlight-page.ts").then((part) => part.highlightPage());
}
