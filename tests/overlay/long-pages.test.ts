import { beforeAll, expect, test } from "vitest";
import { eventually, indexedFolder, useOverlay } from "./support/harness.ts";
import { element } from "./support/pages.ts";

const visit = useOverlay();
const SHIPS = ["Brig", "Cutter", "Ketch", "Schooner", "Sloop", "Yawl"];
const PARTS = ["Bow", "Deck", "Galley", "Hold", "Mast", "Stern"];

/** Words that no other section has, and enough of them to spread a page over several passages. */
const filler = (name) => Array.from({ length: 200 }, (_, at) => `${name}${at}`).join(" ");

const manuals = SHIPS.map((ship, at) => ({
  url: `/fleet/${ship}/care/`,
  title: `The care of the vessel ${"in every season and weather, ".repeat(4)}and in port`,
  collection: at % 2 ? "Manuals" : "Guides",
  date: "2024-03-05",
  html: PARTS.map((part) => `<h2 id="${part}">${part}</h2><p>Varnish it. ${filler(ship + part)}</p>`).join(""),
}));
const above = [
  { url: "/", title: "Home", text: "Welcome aboard." },
  { url: "/fleet/", title: "The fleet", text: "Six hulls." },
  ...SHIPS.map((ship) => ({ url: `/fleet/${ship}/`, title: ship, text: `About the ${ship}.` })),
];

let folder;
beforeAll(async () => {
  folder = await indexedFolder([...above, ...manuals]);
});

const anchorsOf = (page) =>
  page
    .locator("[part=result]")
    .first()
    .getByRole("option")
    .evaluateAll((links) => links.map(({ hash }) => hash.slice(1)).sort());

test("at 1280×800 five pages are wholly in view, and breadcrumbs tell those of one title apart", async () => {
  const context = { viewport: { width: 1280, height: 800 } };
  const { search, part } = await visit({ folder, context, header: element('scope="/fleet/"') });
  await search("varnish");
  expect(await part("chip").count()).toBe(2);
  const [list, fifth] = [await part("list").boundingBox(), await part("result").nth(4).boundingBox()];
  expect(fifth.y + fifth.height).toBeLessThanOrEqual(Math.min(list.y + list.height, 800));
  expect((await part("breadcrumbs").allTextContents()).sort()).toEqual(SHIPS.map((ship) => `The fleet › ${ship}`));
});

test.each([
  ['lang="en"', "ArrowRight", "ArrowLeft"],
  ['lang="en" dir="rtl"', "ArrowLeft", "ArrowRight"],
])("on <html %s>, %s shows every matching section and %s folds them", async (html, onward, back) => {
  const { page, search, part, selected } = await visit({ folder, html });
  await search("varnish");
  expect(await part("section").count()).toBe(0);
  await page.keyboard.press(onward);
  await eventually(() => anchorsOf(page)).toEqual(PARTS);
  await page.keyboard.press("ArrowDown");
  expect(await selected.getAttribute("part")).toBe("section");
  await page.keyboard.press(back);
  expect(await part("section").count()).toBe(0);
  expect(await selected.getAttribute("part")).toBe("link");
});

test("within the query the sideways arrows move the caret", async () => {
  const { page, search, part, input } = await visit({ folder });
  await search("varnish");
  for (const key of ["ArrowLeft", "ArrowLeft", "ArrowRight"]) await page.keyboard.press(key);
  expect(await input.evaluate(({ selectionStart }) => selectionStart)).toBe(6);
  expect(await part("section").count()).toBe(0);
});

test("on a phone a tap unfolds the sections, and another opens one", async () => {
  const context = { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true };
  const { page, search, part } = await visit({ folder, context });
  await search("varnish");
  await part("expand").first().tap();
  await eventually(() => anchorsOf(page)).toEqual(PARTS);
  const href = await part("section").first().getAttribute("href");
  await part("section").first().tap();
  await eventually(() => page.url()).toBe(href);
});
