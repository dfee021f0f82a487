/** With fewer pages or words than this, a whole search is over before a reader could notice. */
const MANY = 1000;

/** Lets the browser handle keys and paint between two steps over many items. A timer would be slowed down. */
export function pauseIfMany(items: number): Promise<void> | undefined {
  if (items < MANY) return;
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(0);
  });
}
