import { expect, test } from "vitest";
import { eventually, useOverlay } from "./support/harness.ts";
import { element } from "./support/pages.ts";

const visit = useOverlay();

async function openResult({ page, search, address }, query) {
  await search(query);
  const navigated = page.waitForEvent("load");
  await page.keyboard.press("Enter");
  await navigated;
  expect(address()).not.toBe("/");
}

test("a search that led somewhere is offered again, and can be removed by pointer or key", async () => {
  const reader = await visit();
  const { page, part, input, titles } = reader;
  for (const query of ["logbook", "breakwater", "fresnel"]) await openResult(reader, query);
  await page.keyboard.press("/");
  await eventually(() => part("recent").allTextContents()).toEqual(["fresnel", "breakwater", "logbook"]);

  await part("remove").last().click();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Delete");
  expect(await part("recent").allTextContents()).toEqual(["breakwater"]);

  await part("recent").click();
  expect(await input.inputValue()).toBe("breakwater");
  await eventually(titles).toEqual(["Harbours"]);
});

test('`recent="off"` stores nothing', async () => {
  const reader = await visit({ header: element('recent="off"') });
  await openResult(reader, "breakwater");
  expect(await reader.page.evaluate(() => localStorage.length)).toBe(0);
});

test("search works with storage blocked", async () => {
  const block = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    });
  const reader = await visit({ header: element("highlight"), before: (page) => page.addInitScript(block) });
  await openResult(reader, "breakwater");
  await reader.search("fresnel");
  expect(await reader.titles()).toEqual(["Lighthouses"]);
});
