/**
 * Keeps the panel light or dark like the page behind `sample`. It goes by the colours that the page really has, since
 * sites switch theme by class, attribute or media query, and most never set `color-scheme`.
 */
export function followColorScheme(panel: HTMLElement, sample: () => Element, signal: AbortSignal): void {
  /** The browser converts a colour of any notation. */
  function measure(color: string): { lightness: number; opaque: boolean } {
    panel.style.floodColor = `color-mix(in oklab,${color},${color})`;
    const [channels, alpha = 1] = getComputedStyle(panel).floodColor.slice("oklab(".length, -1).split("/");
    return { lightness: Number.parseFloat(channels!), opaque: Number(alpha) > 0.5 };
  }

  function isDark(): boolean {
    for (let element: Element | null = sample(); element; element = element.parentElement) {
      const { lightness, opaque } = measure(getComputedStyle(element).backgroundColor);
      if (opaque) return lightness < 0.55;
    }
    return measure(getComputedStyle(sample()).color).lightness > 0.65;
  }

  const update = () => panel.style.setProperty("--page-scheme", isDark() ? "dark" : "light");
  const observer = new MutationObserver(update);
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia("(prefers-color-scheme:dark)").addEventListener("change", update, { signal });
  addEventListener("transitionend", update, { signal });
  update();
}
