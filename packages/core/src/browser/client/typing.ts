/** Tells of each query whether it is the one before with a few more characters, as when a reader types. */
export function typingWatcher(): (query: string) => boolean {
  let before = "";
  return (query) => {
    const hasGrown = before !== "" && query.length > before.length && query.startsWith(before);
    before = query;
    return hasGrown;
  };
}

/** False for a reader who has asked their browser to save data. */
export function mayFetchAhead(): boolean {
  const { connection } = (globalThis.navigator ?? {}) as { connection?: { saveData?: boolean } };
  return !connection?.saveData;
}
