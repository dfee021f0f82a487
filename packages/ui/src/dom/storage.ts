// Storage may be blocked, full or hold anything. Search goes on without it.

export function readStored(key: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage[key]) };
  } catch {
    return {};
  }
}

/** With no value, removes the key. */
export function writeStored(key: string, value?: object): void {
  try {
    if (value) localStorage[key] = JSON.stringify(value);
    else delete localStorage[key];
  } catch {}
}
