import type { SearchResponse } from "@sitesift/core/client";
import { create, fill, icon } from "../dom/create.ts";
import { NEWEST } from "../dom/icons.ts";
import type { Shell } from "../element/contract.ts";
import type { Question } from "../search/question.ts";
import type { Wording } from "../strings/wording.ts";
import type { ViewActions } from "./actions.ts";
import { chipButtons } from "./chips.ts";

/** What refines a search: the scope, the chips, and on a search page the order. */
export function createControls({ host, dialog, input }: Shell, ask: ViewActions["ask"]) {
  const scoped = create("button", {});
  const widened = create("button", {});
  const scope = create("div", { part: "scope", hidden: "" }, scoped, widened);
  const chips = create("div", { part: "chips", role: "group" });
  const sort = create("button", { part: "sort", hidden: "" });

  scoped.onclick = () => ask({ widened: false });
  widened.onclick = () => ask({ widened: true });
  sort.onclick = () => ask({ newestFirst: sort.ariaPressed !== "true" });

  function showChips(buttons: HTMLElement[]): void {
    const hadFocus = chips.matches(":focus-within");
    fill(chips, ...buttons);
    // The chip just turned on comes first.
    if (hadFocus) (buttons[0] ?? input).focus();
  }

  return {
    elements: [scope, chips, sort],

    setWording(wording: Wording): void {
      fill(scoped, wording.thisSection);
      fill(widened, wording.wholeSite);
      fill(sort, icon(NEWEST), wording.newestFirst);
      chips.ariaLabel = wording.filters;
    },

    showQuestion(question: Question): void {
      scope.hidden = !host.getAttribute("scope");
      scoped.ariaPressed = `${!question.widened}`;
      widened.ariaPressed = `${question.widened}`;
      sort.ariaPressed = `${question.newestFirst}`;
    },

    showAnswer(question: Question, response: SearchResponse, wording: Wording): void {
      showChips(chipButtons(question.chips, response, wording, (on) => ask({ chips: on })));
      const canSort = response.total > 1 && response.results.some(({ meta }) => meta.date);
      const isInUse = question.newestFirst || sort.matches(":focus");
      sort.hidden = Boolean(dialog) || !(canSort || isInUse);
    },

    clear(): void {
      showChips([]);
      sort.hidden = true;
    },
  };
}
