import type { Shell } from "../element/contract.ts";
import type { Combobox } from "../view/combobox.ts";
import type { Option } from "../view/option.ts";

interface KeyActions {
  enter(newTab: boolean): void;
  escape(): void;
  forget(option: Option | undefined): void;
}

/** Whether an input method owns this key. Safari ends the composition first, and marks its last key only by code. */
function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function listenToKeys({ panel, input }: Shell, combobox: Combobox, actions: KeyActions): void {
  /** Returns whether the key was used. */
  function act({ key, target, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const inInput = target === input;
    if (key === "Escape") actions.escape();
    else if (key === "ArrowDown" || key === "ArrowUp") {
      input.focus();
      combobox.move(key === "ArrowUp" ? -1 : 1);
    } else if (key === "Enter" && inInput) actions.enter(ctrlKey || metaKey);
    else if (key === "Delete" && combobox.selected()?.recent) actions.forget(combobox.selected());
    else {
      // Typing on a chip or a button goes back to the query.
      if (!inInput && !ctrlKey && !metaKey && /^(\S|Backspace)$/u.test(key)) input.focus();
      return false;
    }
    return true;
  }

  input.onkeydown = null;
  panel.onkeydown = (event) => {
    // Outside the shadow root these keys seem to come from no text field, and would set off the site's own shortcuts.
    event.stopPropagation();
    // An Escape that ends a composition must not reach the dialog.
    if (isComposing(event) ? event.key === "Escape" : act(event)) event.preventDefault();
  };
  panel.onkeyup = panel.onkeypress = (event) => event.stopPropagation();
}
