import lunr from "lunr";

/** With the members that lunr's types leave out. */
export type LunrIndex = lunr.Index & lunr.Index.Attributes & { invertedIndex: Record<string, unknown> };

export function loadIndex(serialised: object): LunrIndex {
  const index = lunr.Index.load(serialised) as LunrIndex;
  const { tokenSet, invertedIndex } = index;
  const intersect = tokenSet.intersect.bind(tokenSet);
  // lunr's word graph can confuse nodes whose edges are digits. It then yields words that it has not, and throws.
  tokenSet.intersect = (pattern) => {
    const terms = intersect(pattern).toArray();
    return { toArray: () => terms.filter((term) => term in invertedIndex) } as lunr.TokenSet;
  };
  return index;
}
