import type { SearchResponse } from "@sitesift/core/client";
import { adoptStyles, type Child, create, fill, icon, setAttributes } from "../dom/create.ts";
import { CROSS, MAGNIFIER, WARNING } from "../dom/icons.ts";
import type { Shell } from "../element/contract.ts";
import type { Question } from "../search/question.ts";
import type { Wording } from "../strings/wording.ts";
import { showChips } from "./chips.ts";
import { createCombobox } from "./combobox.ts";
import { withQuery } from "./marked-text.ts";
import { resultGroup } from "./result.ts";
import { recentGroup, suggestionGroup } from "./start-groups.ts";
import css from "./styles/index.css";

/** What the view's controls ask for. */
export interface ViewActions {
  clear(): void;
  filter(chips: Question["chips"]): void;
  more(): void;
  retry(): void;
}

const ERROR_MESSAGES: Record<string, "unreachable" | "outdated"> = {
  network: "unreachable",
  timeout: "unreachable",
  version: "outdated",
};

/** Builds the panel round the shell's input. Each `show…` draws one state of it. */
export function createView({ host, panel, dialog, input }: Shell, actions: ViewActions) {
  const clear = button("clear", actions.clear, icon(CROSS));
  const close = button("close", () => host.close());
  const status = create("div", { part: "status", role: "status" });
  const chips = create("div", { part: "chips", role: "group" });
  const message = create("div", { part: "message" });
  const list = create("div", { part: "list" });
  const footer = create("div", { part: "footer", "aria-hidden": true });
  const combobox = createCombobox(input, list, actions.more);
  let wording: Wording;

  /** A button that goes when it is used hands the focus back. */
  function button(part: string, action: () => void, ...content: Child[]): HTMLElement {
    const element = create("button", { part }, ...content);
    element.onclick = () => {
      input.focus();
      action();
    };
    return element;
  }

  function reset(state: string): void {
    panel.dataset.state = state;
    fill(status);
    fill(message);
  }

  function explain(drawing: string, headline: Child[], detail: Child, action?: Child): void {
    // A failure interrupts a screen reader; the count already tells of no results.
    message.role = action ? "alert" : null;
    fill(message, icon(drawing), create("strong", {}, ...headline), detail, action);
  }

  adoptStyles(host.shadowRoot!, css);
  setAttributes(input, { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: false });
  setAttributes(input, { inputmode: "search", enterkeyhint: "go" });
  if (!dialog) panel.role = "search";
  input.after(clear, dialog ? close : "");
  panel.append(create("div", { class: "summary" }, status, chips), message, list, dialog ? footer : "");

  return {
    combobox,
    list,

    setWording(next: Wording): void {
      wording = next;
      panel.lang = wording.lang;
      panel.dir = wording.dir ?? "";
      input.placeholder = host.getAttribute("placeholder") || wording.placeholder;
      list.ariaLabel = input.ariaLabel;
      clear.ariaLabel = wording.clear;
      chips.ariaLabel = wording.filters;
      fill(close, wording.close);
      const hint = (text: string, ...keys: string[]) =>
        create("span", {}, ...keys.map((key) => create("kbd", {}, key)), text);
      fill(footer, hint(wording.navigate, "↑", "↓"), hint(wording.select, "↵"), hint(wording.close, "Esc"));
    },

    showBusy(busy: boolean): void {
      list.ariaBusy = `${busy}`;
    },

    showStart(recent: string[]): void {
      reset("start");
      fill(chips);
      combobox.show([recentGroup(recent, wording), suggestionGroup(host, wording)], false);
    },

    showAnswer(question: Question, { results, total, facets, correction, notice }: SearchResponse): void {
      reset(total ? "results" : "none");
      fill(
        status,
        create("span", { part: "count" }, wording.count(total), " "),
        correction && create("span", { part: "correction" }, ...withQuery(wording.correction, correction)),
        notice && create("bdi", { part: "notice", lang: "en" }, notice),
      );
      if (total) {
        const groups = results.map((result) => resultGroup(result, host, wording));
        combobox.show(groups, true);
      } else {
        explain(MAGNIFIER, withQuery(wording.noResults, question.query), wording.noResultsHint);
        combobox.show([suggestionGroup(host, wording)], false);
      }
      showChips(chips, facets, question.chips, total, actions.filter);
    },

    showMore({ results }: SearchResponse): void {
      combobox.append(results.map((result) => resultGroup(result, host, wording)));
    },

    /** When only a further page failed, the results so far stay. */
    showError(code: string, keepResults: boolean): void {
      if (!keepResults) {
        reset("error");
        fill(chips);
        combobox.show([], false);
      }
      const headline = wording[ERROR_MESSAGES[code] ?? "unavailable"];
      explain(WARNING, [headline], create("code", {}, code), button("action", actions.retry, wording.retry));
    },
  };
}
