import { expect, test } from "vitest";
import { eventually, indexedFolder, useOverlay } from "./support/harness.ts";
import { DOCUMENTS, element } from "./support/pages.ts";

const visit = useOverlay();

test("a page gets its own language, with its plurals, and loads no other", async () => {
  const folder = await indexedFolder(DOCUMENTS.map((document) => ({ ...document, lang: "ru" })));
  const { search, type, part, site, input } = await visit({ folder, html: 'lang="ru-RU"' });
  expect(await part("label").textContent()).toBe("Поиск");
  await search("logbook");
  await eventually(() => part("count").textContent()).toBe("25 результатов ");
  await type("ships");
  expect(await part("count").textContent()).toBe("2 результата ");
  expect(await input.getAttribute("placeholder")).toBe("Поиск по сайту");
  expect(site.requests.filter((name) => /\/(translations|ru|ar)-\w{8}\.js$/.test(name))).toEqual([
    expect.stringContaining("/ru-"),
  ]);
});

test("a page in a language that the index lacks gets its notices and collection labels too", async () => {
  const header = element(`collection-labels='{"Guides":{"de":"Anleitungen"}}'`);
  const { page, search, type, part } = await visit({ html: 'lang="de"', header });
  await search("tide");
  await page.getByRole("button", { name: "Anleitungen 1" }).click();
  await eventually(() => part("collection").allTextContents()).toEqual(["Anleitungen"]);
  await type("a".repeat(1001));
  await eventually(() => part("notice").textContent()).toMatch(/^Die Anfrage ist zu lang/);
});

test("a real word gets a suggestion, and an operator that leaves nothing a notice, in the page's language", async () => {
  const { page, search, type, part, titles } = await visit({ html: 'lang="de"' });
  await search("shops");
  await page.getByRole("button", { name: "Meinten Sie ships" }).click();
  await eventually(titles).toContain("Harbours");
  await type('"breakwater ships"');
  expect(await part("notice").textContent()).toBe("Nichts passt genau. Dies sind ähnliche Treffer.");
  expect(await titles()).toContain("Harbours");
});

test("Arabic runs right to left and searches the Arabic pages", async () => {
  const { search, part, titles, input } = await visit({ html: 'lang="ar"' });
  await search("السفن");
  expect(await titles()).toEqual(["المنارات"]);
  await eventually(async () => (await part("close").boundingBox()).x < (await input.boundingBox()).x).toBe(true);
});

test.each(['lang="cy"', 'lang="not a tag"', ""])("<html %s> gets English", async (html) => {
  const { search, part, dialog } = await visit({ html });
  await search("ships");
  expect(await part("count").textContent()).toBe("2 results ");
  expect(await dialog.getAttribute("lang")).toBe("en");
});

test("the author's words win", async () => {
  const strings = JSON.stringify({ close: "Cau", results: { two: "dau ganlyniad", other: "{count} canlyniad" } });
  const header = element(`label="Chwilio" placeholder="Beth?" strings='${strings}'`);
  const { search, part, input } = await visit({ html: 'lang="cy"', header });
  await search("ships");
  expect(await part("label").textContent()).toBe("Chwilio");
  expect(await input.getAttribute("placeholder")).toBe("Beth?");
  expect(await part("close").textContent()).toBe("Cau");
  expect(await part("count").textContent()).toBe("dau ganlyniad ");
});

test("a broken attribute is reported, and search goes on", async () => {
  const { page, search, titles } = await visit({ header: element('strings="{close: 1}"') });
  const logged = page.waitForEvent("console");
  await search("breakwater");
  expect((await logged).text()).toContain('"strings" must be JSON');
  expect(await titles()).toEqual(["Harbours"]);
});

test("`search-lang` searches other languages than the page's", async () => {
  const { search, titles } = await visit({ header: element('search-lang="*"') });
  await search("السفن");
  expect(await titles()).toEqual(["المنارات"]);
});
