// The part of the element that loads when a reader shows intent. It joins the input, the searches and the view.
import { languageOf } from "../element/button-label.ts";
import { emit } from "../element/events.ts";
import type { Shell } from "../element/shell.ts";
import { askToHighlight } from "../highlight/ask-to-highlight.ts";
import { clientLoader } from "../search/client-loader.ts";
import { recentSearches } from "../search/recent-searches.ts";
import { createSession, type Question } from "../search/session.ts";
import { indexFolders, jsonAttribute, searchOptions } from "../search/settings.ts";
import { loadTranslation, wordingFor } from "../strings/wording.ts";
import type { Option } from "../view/options.ts";
import { createView } from "../view/view.ts";
import { listenToKeys } from "./keyboard.ts";
import { modalPlacement } from "./modal.ts";
import { listenToPointer } from "./pointer.ts";
import { searchPagePlacement } from "./search-page.ts";

const TRANSLATION_WAIT_MS = 1000;

export interface Overlay {
  /** Warms the client up and, if the panel is on view, brings it up to date. */
  wake(): void;
  close(): void;
}

export async function createOverlay(shell: Shell): Promise<Overlay> {
  const { host, panel, input } = shell;
  const modal = "open" in panel;
  const clients = clientLoader();
  const client = async () =>
    host.client ?? clients.get(indexFolders(shell), host.getAttribute("search-lang") || languageOf(host));
  const warmUp = () => client().then((ready) => ready.warmUp?.(), Boolean);
  const recent = () => recentSearches(indexFolders(shell)[0]!, host.getAttribute("recent") !== "off");

  // A short wait spares the reader a flash of English; the client loads meanwhile.
  if (modal) warmUp();
  let language = languageOf(host);
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, TRANSLATION_WAIT_MS));
  let translation = await Promise.race([loadTranslation(language), patience]);

  let question: Question = { query: "", chips: [] };
  /** Whether the list answers `question`. Until it does, Enter waits. */
  let answered = false;
  let waitingEnter: { newTab: boolean } | undefined;

  const view = createView(shell, {
    clear: () => setQuery(""),
    filter: (chips) => ask(chips),
    more: () => session.more(),
    retry,
    clearRecent() {
      recent().clear();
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
        if (waitingEnter) enter(waitingEnter.newTab);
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

  const placement = modal
    ? modalPlacement(shell, () => (waitingEnter = undefined))
    : searchPagePlacement(shell, ({ query, chips }) => setQuery(query, chips));

  function ask(chips = question.chips): void {
    question = { query: input.value.trim(), chips };
    waitingEnter = undefined;
    answered = !question.query && !chips.length;
    placement.asked?.(question);
    if (answered) {
      session.cancel();
      view.showStart(recent().list());
    } else session.ask(question);
  }

  function setQuery(query: string, chips?: Question["chips"]): void {
    input.value = query;
    ask(chips);
  }

  function retry(): void {
    clients.renew();
    ask();
  }

  function enter(newTab: boolean): void {
    if (!answered && panel.dataset.state === "error") ask();
    waitingEnter = answered ? undefined : { newTab };
    const option = answered && view.combobox.selected();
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
    if (result && host.hasAttribute("highlight")) askToHighlight(result, url);
    if (modal && !newTab) host.close();
    return emit(host, "sitesift-select", { url, query, result, newTab });
  }

  function forget(option: Option | undefined): void {
    if (!option?.recent) return;
    recent().remove(option.recent);
    ask();
  }

  const applyWording = () => view.setWording(wordingFor(language, translation, jsonAttribute(host, "strings")));

  /** The page's language can change under an element that a router keeps, and a translation can come late. */
  async function refreshWording(): Promise<void> {
    const lang = languageOf(host);
    const loaded = await loadTranslation(lang);
    if (lang !== languageOf(host) || (lang === language && loaded === translation)) return;
    [language, translation] = [lang, loaded];
    applyWording();
    if (!waitingEnter) ask();
  }

  input.oninput = () => ask();
  input.onfocus = input.onpointerenter = warmUp;
  listenToKeys(shell, view.combobox, { enter, forget, escape: () => (modal ? host.close() : setQuery("")) });
  listenToPointer(input, view.list, { choose, forget });
  applyWording();

  return {
    close: placement.leave,
    wake() {
      if (!host.isConnected || panel.open === false) return;
      const { entered } = shell;
      applyWording();
      placement.arrive();
      if (!waitingEnter || input.value.trim() !== question.query) ask();
      if (entered && entered === input.value) enter(false);
      shell.entered = "";
      refreshWording();
    },
  };
}
