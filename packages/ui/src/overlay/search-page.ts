import type { Shell } from "../element/shell.ts";
import type { Question } from "../search/session.ts";
import { followColorScheme } from "./color-scheme.ts";
import type { Placement } from "./placement.ts";
import { readQuestion, writeQuestion } from "./question-url.ts";

/** A search that has stood this long has been read, and keeps its place in the history. */
const READING_MS = 2000;

/** The panel as part of the page, with its question in the URL. */
export function searchPagePlacement({ host, panel, input }: Shell, show: (question: Question) => void): Placement {
  const param = () => host.getAttribute("param") || "q";
  let visit: AbortController | undefined;
  let lastEdit = 0;
  let path: string;

  function follow(): void {
    if (location.pathname !== path) return;
    lastEdit = 0;
    show(readQuestion(location.href, param()));
  }

  input.onblur = () => {
    lastEdit = 0;
  };

  return {
    arrive() {
      if (visit) return;
      // Letters typed before this code came win over the URL.
      const typed = !path && input.value;
      path = location.pathname;
      visit = new AbortController();
      followColorScheme(panel, () => host, visit.signal);
      addEventListener("popstate", follow, { signal: visit.signal });
      if (!typed) follow();
    },

    leave() {
      if (host.isConnected) return;
      visit?.abort();
      visit = undefined;
    },

    asked(question) {
      const { href } = location;
      const url = writeQuestion(href, param(), question);
      if (url === writeQuestion(href, param(), readQuestion(href, param()))) return;
      const method = Date.now() - lastEdit > READING_MS ? "pushState" : "replaceState";
      lastEdit = Date.now();
      try {
        // The state is the site's router's.
        history[method](history.state, "", url);
      } catch {
        // Safari limits how often the URL may change.
      }
    },
  };
}
