export async function open() {
  const script = document.head.appendChild(document.createElement("script"));
  const loaded = new Promise((resolve) => script.addEventListener("load", resolve));
  script.src = "/index/library.js";
  const { pages, index } = await (await fetch("/index/data.json")).json();
  await loaded;
  const { lunr } = globalThis;
  const searcher = lunr.Index.load(index);

  // Whole words count most; the last may be half typed.
  const asYouType = (words) => (query) => {
    query.term(words, { boost: 10 });
    query.term(words.slice(-1), { wildcard: lunr.Query.wildcard.TRAILING, usePipeline: false });
  };
  return (text, limit) => {
    try {
      const hits = searcher.query(asYouType(lunr.tokenizer(text).map(String)));
      return hits.slice(0, limit).map(({ ref }) => pages[ref]);
    } catch {
      // lunr's word graph can invent words, and it throws when a short prefix meets one.
      return [];
    }
  };
}
