import { expect, test } from "vitest";
import { eventually, useOverlay } from "./support/harness.ts";
import { element } from "./support/pages.ts";

const visit = useOverlay();
const main = '<p id="lenses">Rings of Glass, not fibreglass. More <b>glass</b>.</p>';
const highlighted = (page) => page.evaluate(() => [...(CSS.highlights.get("sitesift") ?? [])].map(String));

test.each([
  ["another page", "/"],
  ["the same page", "/lighthouses/"],
])("the matched words are highlighted on %s, whose DOM stays as it was", async (_, at) => {
  const { page, search } = await visit({ at, main, header: element("highlight") });
  await search("glass rings");
  await page.keyboard.press("Enter");
  await page.waitForURL(/#lenses/);
  await eventually(() => highlighted(page)).toEqual(["Rings", "Glass", "glass"]);
  expect(await page.locator("p").evaluate((paragraph) => paragraph.outerHTML)).toBe(main);
  expect(await page.evaluate(() => localStorage["sitesift:highlight"])).toBeUndefined();
});

test("a new tab is highlighted, and the page that opened it is not", async () => {
  const { page, search } = await visit({ main, header: element("highlight") });
  await search("rings");
  const [tab] = await Promise.all([page.context().waitForEvent("page"), page.keyboard.press("Control+Enter")]);
  await tab.waitForLoadState();
  await eventually(() => highlighted(tab)).toEqual(["Rings"]);
  expect(await highlighted(page)).toEqual([]);
});

test("without the attribute the next page loads nothing more", async () => {
  const { page, search } = await visit({ main });
  await search("rings");
  await page.keyboard.press("Enter");
  await page.waitForURL(/#lenses/, { waitUntil: "networkidle" });
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(loaded.filter((name) => name.includes("/sitesift/"))).toHaveLength(1);
});
