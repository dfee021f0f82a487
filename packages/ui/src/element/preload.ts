import { importUrl } from "../dom/import-url.ts";
import { isTranslated } from "./button-label.ts";
import type { Shell } from "./contract.ts";
import { languageOf, translationCode } from "./language.ts";

/**
 * Starts on what the overlay will ask for, so that it comes in the same round trip as the overlay's own script.
 * A failure is left for the overlay to meet and report.
 */
export function preload(shell: Shell): void {
  const code = translationCode(languageOf(shell.host));
  if (isTranslated(code)) shell.source.translation(code).catch(() => {});
  // A search page wakes with no sign from the reader, unless they came with a query.
  const willSearch = shell.dialog || location.search;
  const hasOtherClient = shell.host.client || shell.host.hasAttribute("index");
  if (willSearch && !hasOtherClient) importUrl(`${shell.source.index}client.js`).catch(() => {});
}
