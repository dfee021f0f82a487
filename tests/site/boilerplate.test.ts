import { expect, test } from "vitest";
import { judge, pages } from "./judge.ts";

const BIRDS = ["Coot", "Heron", "Rail", "Snipe", "Teal", "Wren"];
const own = (bird) => [
  `The ${bird} nests low.`,
  `The ${bird} eats early.`,
  `The ${bird} leaves late.`,
  `The ${bird} sings.`,
];
const paragraphs = (texts) => texts.map((text) => `<p>${text}</p>`);
const judgeBirds = (body) =>
  judge(pages(Object.fromEntries(BIRDS.map((bird, at) => [`/${bird}/`, [bird, body(paragraphs(own(bird)), at)]]))));

test("a block that recurs is dropped with its heading, whatever its markup", async () => {
  const plea =
    "<h2>Support us</h2><p>If you have enjoyed this page, do subscribe to our monthly letter from the marsh.</p>";
  const { texts } = await judgeBirds((text) => `<div>Share</div>${text.join("")}${plea}`);
  expect(texts["/Teal/"]).toEqual(own("Teal"));
});

test("facts that many pages share stay", async () => {
  const facts = "<h2>Facts</h2><table><tr><td>Habitat<td>Marsh</table><pre>ring --left</pre>";
  const { texts } = await judgeBirds(([a, b, ...rest]) => a + b + facts + rest.join(""));
  expect(texts["/Teal/"]).toEqual(expect.arrayContaining(["Facts", "Habitat", "Marsh", "ring --left"]));
});

test("a label that half of the pages have can still be found", async () => {
  const seven = Object.fromEntries(
    [...BIRDS, "Kite"].map((bird, at) => [
      `/${bird}/`,
      [bird, (at < 4 ? "<p>Waders</p>" : "") + paragraphs(own(bird)).join("")],
    ]),
  );
  expect((await judge(pages(seven))).texts["/Coot/"]).toEqual(["Waders", ...own("Coot")]);
});

test("links to the previous and next page go in any language, and recommendations stay", async () => {
  const link = (label, at) => (BIRDS[at] ? `<p>${label} <a href="/${BIRDS[at]}/">${BIRDS[at]}</a></p>` : "");
  const chained = await judgeBirds((text, at) => text.join("") + link("Edellinen", at - 1) + link("Seuraava", at + 1));
  expect(chained.texts["/Rail/"]).toEqual(own("Rail"));
  const paired = await judgeBirds((text, at) => text.join("") + link("Compare", at ^ 1));
  expect(paired.texts["/Rail/"].at(-1)).toBe("Compare Snipe");
});
