import lunr from "lunr";

/** With the members that lunr's types leave out. */
export type LunrIndex = lunr.Index & lunr.Index.Attributes & { invertedIndex: Record<string, unknown> };

interface GraphNode {
  id: number;
  final: boolean;
  edges: Record<string, GraphNode>;
}

// lunr merges the nodes of its word graph by this key. Its own runs labels and ids together, so that nodes with
// digits can be confused: it then loses some words, invents others, and throws when a wildcard meets one of those.
lunr.TokenSet.prototype.toString = function (this: GraphNode) {
  const labels = Object.keys(this.edges).sort();
  return `${this.final} ${labels.map((label) => label + this.edges[label]!.id)}`;
};

export function loadIndex(serialised: object): LunrIndex {
  return lunr.Index.load(serialised) as LunrIndex;
}
