export async function open() {
  const library = import("/index/library.js");
  const { boosts, pages, index } = await (await fetch("/index/data.json")).json();
  const searcher = (await library).default.loadJS(index, { fields: Object.keys(boosts) });
  // Only the last word may be half typed, and short words have too many near neighbours.
  const options = {
    boost: boosts,
    prefix: (_, at, words) => at === words.length - 1,
    fuzzy: (word) => word.length > 3 && 0.2,
  };
  return (text, limit) => {
    const allWords = searcher.search(text, { ...options, combineWith: "AND" });
    const hits = allWords.length > 0 ? allWords : searcher.search(text, options);
    return hits.slice(0, limit).map(({ id }) => pages[id]);
  };
}
