// The part of the element that loads when a reader shows intent. It joins the input, the searches and the view.

import type { Overlay, Shell } from "../element/contract.ts";
import { emit } from "../element/events.ts";
import { languageOf } from "../element/language.ts";
import { highlightOnArrival, requestHighlight } from "../highlight/highlight-page.ts";
import { clientLoader } from "../search/client-loader.ts";
import type { Question } from "../search/question.ts";
import { recentSearches } from "../search/recent-searches.ts";
import { createSession } from "../search/session.ts";
import { indexFolders, jsonAttribute, searchOptions } from "../search/settings.ts";
import { loadTranslation, wordingFor } from "../strings/wording.ts";
import { describeButton } from "../view/button.ts";
import type { Option } from "../view/option.ts";
import { createView } from "../view/view.ts";
import { listenToKeys } from "./keyboard.ts";
import { beModal } from "./modal.ts";
import { listenToPointer } from "./pointer.ts";
import { beSearchPage } from "./search-page.ts";

const TRANSLATION_WAIT_MS = 1000;

export async function createOverlay(shell: Shell): Promise<Overlay> {
  const { host, panel, dialog, input } = shell;
  const clients = clientLoader();
  const searchLanguage = () => host.getAttribute("search-lang") || languageOf(host);
  const client = async () => host.client ?? clients.get(indexFolders(shell), searchLanguage());
  const warmUp = async () => {
    // The search that follows reports any failure.
    const ready = await client().catch(() => undefined);
    await ready?.warmUp?.();
  };
  const recent = () => recentSearches(indexFolders(shell)[0]!, host.getAttribute("recent") !== "off");

  // A short wait spares the reader a flash of English; the client loads meanwhile.
  if (dialog) warmUp();
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, TRANSLATION_WAIT_MS));
  let translation = await Promise.race([loadTranslation(languageOf(host)), patience]);

  let question: Question = { query: "", chips: [] };
  /** Whether the list answers `question`. Until it does, Enter waits. */
  let answered = false;
  let waitingEnter: (() => void) | undefined;
  /** Lasts while the dialog is open, or the search page is in the document. */
  let visit: AbortController | undefined;
  let updateUrl: (() => void) | undefined;

  const view = createView(shell, {
    clear: () => setQuery(""),
    filter: ask,
    more: () => session.more(),
    retry() {
      clients.renew();
      ask();
    },
  });

  const session = createSession(
    async (asked, options) => (await client()).search(asked.query, { ...options, ...searchOptions(host, asked) }),
    {
      busy: view.showBusy,
      answered(asked, response, offset) {
        if (offset) return view.showMore(response);
        view.showAnswer(asked, response);
        answered = true;
        emit(host, "sitesift-search", { query: asked.query, total: response.total });
        waitingEnter?.();
      },
      failed(error, offset) {
        const code = `${(error as { code?: string } | undefined)?.code ?? "unknown"}`;
        if (code === "version") clients.renew();
        waitingEnter = undefined;
        view.showError(code, offset > 0);
        if (emit(host, "sitesift-error", { code, error })) console.error(error);
      },
    },
  );

  function ask(chips = question.chips): void {
    question = { query: input.value.trim(), chips };
    waitingEnter = undefined;
    answered = !question.query && !chips.length;
    if (answered) {
      session.cancel();
      view.showStart(recent().list);
    } else session.ask(question);
    updateUrl?.();
  }

  function setQuery(query: string): void {
    input.value = query;
    ask();
  }

  function enter(newTab: boolean): void {
    if (!answered && panel.dataset.state === "error") ask();
    if (!answered) {
      waitingEnter = () => enter(newTab);
      return;
    }
    waitingEnter = undefined;
    const option = view.combobox.selected();
    if (!option) return;
    if (!newTab || !option.href) option.click();
    else if (choose(option, true)) open(option.href, "_blank", "noopener");
  }

  /** Returns whether the option's link is to be followed. */
  function choose({ href: url, result, recent: earlier }: Option, newTab: boolean): boolean {
    if (earlier) setQuery(earlier);
    if (!url) return false;
    const { query } = question;
    if (result && query) recent().add(query);
    if (result && host.hasAttribute("highlight")) requestHighlight(result, url);
    if (dialog && !newTab) host.close();
    return emit(host, "sitesift-select", { url, query, result, newTab });
  }

  function forget(option: Option): void {
    if (!option.recent) return;
    recent().remove(option.recent);
    ask();
  }

  function wake(): void {
    highlightOnArrival();
    // The button is drawn anew whenever the element is placed.
    describeButton(host);
    if (!host.isConnected || (dialog && !dialog.open)) return;
    view.setWording(wordingFor(languageOf(host), translation, jsonAttribute(host, "strings")));
    const stale = !visit || input.value.trim() !== question.query;
    if (!visit) {
      visit = new AbortController();
      if (dialog) beModal(shell, dialog, visit.signal);
      else updateUrl = beSearchPage(shell, ask, visit.signal);
    }
    if (stale) ask();
    if (shell.enterWasPressed) enter(false);
    shell.enterWasPressed = false;
    // The page's language can change under an element that a router keeps, and a translation can come late.
    loadTranslation(languageOf(host)).then((loaded) => {
      if (loaded === translation) return;
      translation = loaded;
      wake();
      if (visit && !waitingEnter) ask();
    });
  }

  function close(): void {
    if (!dialog && host.isConnected) return;
    // A search page that a router carries elsewhere starts again from the URL there.
    if (!dialog) input.value = "";
    visit?.abort();
    visit = undefined;
    waitingEnter = undefined;
  }

  input.oninput = () => ask();
  input.onfocus = warmUp;
  input.onpointerenter = warmUp;
  listenToKeys(shell, view.combobox, { enter, forget, escape: () => (dialog ? host.close() : setQuery("")) });
  listenToPointer(input, view.list, { choose, forget });
  return { wake, close };
}
