/** The first of the items whose rank is highest. Ranks compare as words do: a later number counts only after a tie. */
export function bestOf<Item>(items: Item[], rankOf: (item: Item) => (number | boolean)[]): Item | undefined {
  const ranked = items.map((item) => ({ item, rank: rankOf(item).map(Number) }));
  ranked.sort((a, b) => b.rank.map((number, at) => number - a.rank[at]!).find(Boolean) ?? 0);
  return ranked[0]?.item;
}
