/** With fewer pages than this, a whole search is over before a reader could notice. */
const MANY_PAGES = 1000;

/** Lets the browser handle keys and paint between two steps over many pages. A timer would be slowed down. */
export function pauseIfMany(pages: number): Promise<void> | undefined {
  if (pages < MANY_PAGES) return;
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(0);
  });
}
