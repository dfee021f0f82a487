// Storage may be blocked, full or hold anything. Search goes on without it.

export function readStored(key: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(localStorage.getItem(key)!) ?? undefined;
  } catch {}
}

/** With no value, removes the key. */
export function writeStored(key: string, value?: object): void {
  try {
    if (value) localStorage.setItem(key, JSON.stringify(value));
    else localStorage.removeItem(key);
  } catch {}
}
