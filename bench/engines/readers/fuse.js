export async function open() {
  const library = import("/index/library.js");
  const { boosts, pages } = await (await fetch("/index/data.json")).json();
  const keys = Object.entries(boosts).map(([name, weight]) => ({ name, weight }));
  const searcher = new (await library).default(pages, { keys, ignoreLocation: true, threshold: 0.3 });
  return (text, limit) => searcher.search(text, { limit }).map(({ item }) => item);
}
