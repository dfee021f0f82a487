/** On a touch screen the click comes a while after the finger has lifted. */
const CLICK_DELAY_MS = 400;

/**
 * Keeps the rows still from a press until its click, so that the reader gets what they pressed.
 * Returns a function that passes a promise on once nothing is pressed.
 */
export function guardPresses(panel: HTMLElement, input: HTMLInputElement) {
  let press: Promise<void> | undefined;

  function untilReleased(): Promise<void> {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    return new Promise((resolve) => {
      const releaseAfter = (delay: number) => () => {
        setTimeout(() => {
          listening.abort();
          resolve();
        }, delay);
      };
      addEventListener("pointerup", releaseAfter(CLICK_DELAY_MS), options);
      // A menu, a drag or a scroll ends a press with no click.
      for (const type of ["click", "contextmenu", "pointercancel", "input"]) {
        addEventListener(type, releaseAfter(0), options);
      }
    });
  }

  panel.addEventListener("pointerdown", ({ target }) => {
    if (target !== input) press = untilReleased();
  });

  return <Value>(coming: Promise<Value>): Promise<Value> => coming.finally(() => press);
}
