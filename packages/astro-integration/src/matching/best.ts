/** The items whose rank is highest. Ranks compare as words do: a later number counts only after a tie. */
export function bestOf<Item>(items: Item[], rankOf: (item: Item) => (number | boolean)[]): Item[] {
  if (items.length < 2) return items;
  let leaders = items.map((item) => ({ item, rank: rankOf(item).map(Number) }));
  for (const at of leaders[0]!.rank.keys()) {
    const top = leaders.reduce((most, { rank }) => Math.max(most, rank[at]!), -Infinity);
    leaders = leaders.filter(({ rank }) => rank[at] === top);
  }
  return leaders.map(({ item }) => item);
}
