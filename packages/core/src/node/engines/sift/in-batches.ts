const BATCH = 32;

/** Maps a few items at a time: enough to keep zlib's threads busy, few enough to bound memory. */
export async function inBatches<Item, Result>(
  items: Item[],
  work: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let first = 0; first < items.length; first += BATCH) {
    results.push(...(await Promise.all(items.slice(first, first + BATCH).map((item, at) => work(item, first + at)))));
  }
  return results;
}
