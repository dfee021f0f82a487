import { create } from "../dom/create.ts";
import type { Shell } from "../element/contract.ts";
import { type Option, optionOf } from "../view/option.ts";

const MIDDLE_BUTTON = 1;

interface PointerActions {
  /** Returns whether the link is to be followed. */
  choose(option: Option, newTab: boolean): boolean;
  forget(option: Option): void;
}

export function listenToPointer({ host, input }: Shell, list: HTMLElement, actions: PointerActions): void {
  function onClick(event: MouseEvent): void {
    const option = optionOf(event);
    if (!option || event.button > MIDDLE_BUTTON) return;
    const newTab = event.button === MIDDLE_BUTTON || event.ctrlKey || event.metaKey || event.shiftKey;
    if (option.recent || newTab) input.focus({ preventScroll: true });
    if (option.recent && (event.target as Element).closest("[part=remove]")) {
      actions.forget(option);
    } else if (!actions.choose(option, newTab)) {
      event.preventDefault();
    } else if (!newTab && !event.altKey && !event.defaultPrevented) {
      event.preventDefault();
      event.stopPropagation();
      clickAsPlainLink(option.href, host);
    }
  }

  list.onclick = onClick;
  list.onauxclick = onClick;
  // Scrolling by touch puts a phone's keyboard away.
  list.addEventListener("touchmove", () => input.blur(), { passive: true });
}

/** Routers such as swup see no link inside a shadow root. This one is in the page, where the element is. */
function clickAsPlainLink(href: string, place: Element): void {
  const link = create("a", { href });
  place.append(link);
  link.click();
  link.remove();
}
