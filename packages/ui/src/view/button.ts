import { setAttributes } from "../dom/create.ts";

/** Tells screen readers what the button opens, and by which keys. Focus loads this code, so idle pages needn't carry it. */
export function describeButton(host: Element): void {
  const button = host.shadowRoot!.querySelector("[part=button]");
  if (!button) return;
  const keys = button.lastChild!.textContent!.replace("⌘", "Meta+").replace("Ctrl ", "Control+");
  setAttributes(button, { "aria-haspopup": "dialog", "aria-keyshortcuts": keys });
}
