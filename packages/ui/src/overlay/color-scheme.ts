/**
 * Keeps the panel light or dark like the page behind `sample`. It goes by the colours that the page really has, since
 * sites switch theme by class, attribute or media query, and most never set `color-scheme`.
 */
export function followColorScheme(panel: HTMLElement, sample: Element, signal: AbortSignal): void {
  /** From 0 to 1, and nothing for a see-through colour. The browser converts a colour of any notation. */
  function lightness(color: string): string | undefined {
    panel.style.floodColor = `oklab(from ${color} l a b / alpha)`;
    return getComputedStyle(panel).floodColor.match(/\((\S+)[^/]*$/)?.[1];
  }

  function isDark(element: Element | null): boolean {
    if (!element) return Number(lightness(getComputedStyle(sample).color)) > 0.6;
    const background = lightness(getComputedStyle(element).backgroundColor);
    return background ? Number(background) < 0.6 : isDark(element.parentElement);
  }

  const update = () => panel.style.setProperty("--page-scheme", isDark(sample) ? "dark" : "light");
  const observer = new MutationObserver(update);
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia("(prefers-color-scheme:dark)").addEventListener("change", update, { signal });
  addEventListener("transitionend", update, { signal });
  update();
}
