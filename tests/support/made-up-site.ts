/** Numbers from 0 to 1, the same for the same seed. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Pages of made-up words, a few of them common and most rare. Their language has no stemmer. */
export function madeUpSite({ seed = 1, pages = 300, words = 3000, length = 120 } = {}) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const syllable = () => pick("bdfgklmnprstvz") + pick("aeiou");
  const vocabulary = [...new Set(Array.from({ length: words }, () => Array.from({ length: 4 }, syllable).join("")))];
  const word = () => vocabulary[Math.floor(vocabulary.length ** random()) - 1];
  const text = (count) => Array.from({ length: count }, word).join(" ");
  const documents = Array.from({ length: pages }, (_, at) => ({
    url: `/page-${at}/`,
    lang: "eo",
    title: text(3),
    tags: [pick(["red", "green", "blue"])],
    // One page in twenty is long enough for several passages.
    text: text(Math.ceil(length * random() * (at % 20 ? 2 : 20))),
  }));
  return { documents, vocabulary };
}
