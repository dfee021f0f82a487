import lunr from "lunr";
import { expect, test } from "vitest";
import { loadIndex } from "./load-index.ts";

// Stock lunr loses 891 and 8994 from among these, and makes up 895 and 8919.
const NUMBERS =
  `0 1 100 11 111 126 1325 136 15 1538 16 17 1753 18 2 22 222 2224 236 2419 245 25 250 278 281 29 2987 3 30
  3006 301 3020 304 3063 3164 32 325 330 3333 341 344 35 36 37 3886 39 395 4 40 408 409 41 4154 423 425 4313 4423 445 461
  472 48 489 5 52 522 53 5302 531 5502 56 567 57 59 6 615 617 6276 6284 638 658 664 6640 6641 6690 6769 689 69 6991 7 70
  7069 7089 7313 737 739 7405 7496 7508 7539 755 7554 7649 768 771 7808 782 7863 79 791 8 81 814 835 84 848 85 8576 864
  87 88 882 885 891 8994 9`.split(/\s+/);

test("words of digits all survive loading", () => {
  const invertedIndex = NUMBERS.map((word) => [word, {}]);
  // The confusion depends on the nodes' ids.
  lunr.TokenSet._nextId = 1;
  const { tokenSet } = loadIndex({ version: lunr.version, fields: [], fieldVectors: [], invertedIndex, pipeline: [] });
  expect(tokenSet.toArray().sort()).toEqual(NUMBERS);
});
