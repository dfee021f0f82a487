export async function open() {
  const library = import("/index/library.js");
  const { boosts, pages, index } = await (await fetch("/index/data.json")).json();
  const searcher = (await library).default.loadJS(index, { fields: Object.keys(boosts) });
  return (text, limit) => {
    const hits = searcher.search(text, { boost: boosts, prefix: true, fuzzy: 0.2 });
    return hits.slice(0, limit).map(({ id }) => pages[id]);
  };
}
