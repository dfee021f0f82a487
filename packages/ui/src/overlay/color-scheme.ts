const MIDDLE_GREY = 0.6;

/**
 * Keeps the panel light or dark like the page behind `sample`. It goes by the colours that the page really has, since
 * sites switch theme by class, attribute or media query, and most never set `color-scheme`.
 */
export function followColorScheme(panel: HTMLElement, sample: Element, signal: AbortSignal): void {
  /** From 0 to 1, and nothing for a see-through colour. The browser converts a colour of any notation. */
  function lightness(color: string): number | undefined {
    panel.style.floodColor = `oklab(from ${color} l a b / alpha)`;
    const converted = getComputedStyle(panel).floodColor;
    const hasAlpha = converted.includes("/");
    return hasAlpha ? undefined : Number.parseFloat(converted.slice("oklab(".length));
  }

  function isDark(): boolean {
    for (let element: Element | null = sample; element; element = element.parentElement) {
      const background = lightness(getComputedStyle(element).backgroundColor);
      if (background !== undefined) return background < MIDDLE_GREY;
    }
    // With no plain background, light text is the sign of a dark page.
    const text = lightness(getComputedStyle(sample).color) ?? 0;
    return text > MIDDLE_GREY;
  }

  const update = () => panel.style.setProperty("--page-scheme", isDark() ? "dark" : "light");
  const observer = new MutationObserver(update);
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia("(prefers-color-scheme:dark)").addEventListener("change", update, { signal });
  addEventListener("transitionend", update, { signal });
  update();
}
