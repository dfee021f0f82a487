import { type Option, optionOf } from "../view/option.ts";

const MIDDLE_BUTTON = 1;

interface PointerActions {
  /** Returns whether the browser is to follow the link. */
  choose(option: Option, newTab: boolean): boolean;
  forget(option: Option): void;
}

export function listenToPointer(input: HTMLInputElement, list: HTMLElement, actions: PointerActions): void {
  list.onclick = list.onauxclick = (event) => {
    const option = optionOf(event);
    if (!option || event.button > MIDDLE_BUTTON) return;
    const newTab = event.button === MIDDLE_BUTTON || event.ctrlKey || event.metaKey || event.shiftKey;
    if (option.recent || newTab) input.focus({ preventScroll: true });
    if (option.recent && (event.target as Element).closest("[part=remove]")) actions.forget(option);
    else if (!actions.choose(option, newTab)) event.preventDefault();
  };
  // Scrolling by touch puts a phone's keyboard away.
  list.addEventListener("touchmove", () => input.blur(), { passive: true });
}
