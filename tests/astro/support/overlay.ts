/** Opens the overlay by its shortcut and types, as a reader does. Resolves when `expected` is in the first result. */
export async function searchFor(page, text, expected) {
  await page.waitForFunction(() => customElements.get("sitesift-search"));
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").getByRole("combobox").fill(text);
  await page.getByRole("dialog").getByRole("option").first().filter({ hasText: expected }).waitFor();
}

/** Gathers the page's errors, those of its Content Security Policy included. */
export function errorsOf(page) {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return errors;
}
