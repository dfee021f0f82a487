import type { Shell } from "../element/contract.ts";
import type { Question } from "../search/question.ts";
import { readQuestion, writeQuestion } from "../search/question-in-url.ts";
import { followColorScheme } from "./color-scheme.ts";

/** A search that has stood this long has been read, and keeps its place in the history. */
const READING_MS = 2000;

export interface SearchPage {
  /** The question in the URL. */
  read(): Question;
  write(question: Question): void;
}

/** Makes the panel a search page until `signal` aborts. Back and Forward call `restore`. */
export function beSearchPage(
  { host, panel, input }: Shell,
  restore: (question: Question) => void,
  signal: AbortSignal,
): SearchPage {
  const param = host.getAttribute("param") || "q";
  const read = () => readQuestion(new URL(location.href).searchParams, param);
  let lastEdit = 0;

  function urlFor(question: Question): string {
    const url = new URL(location.href);
    writeQuestion(url.searchParams, param, { ...question, query: question.query.trim() });
    return url.href;
  }

  function write(question: Question): void {
    const url = urlFor(question);
    if (url === urlFor(read())) return;
    const method = Date.now() - lastEdit > READING_MS ? "pushState" : "replaceState";
    lastEdit = Date.now();
    // The state is the site's router's.
    history[method](history.state, "", url);
  }

  function endEdit(): void {
    lastEdit = 0;
  }

  function followHistory(): void {
    endEdit();
    restore(read());
  }

  input.onblur = endEdit;
  addEventListener("popstate", followHistory, { signal });
  followColorScheme(panel, host, signal);
  return { read, write };
}
