import { copyFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/site.ts";
import { eventually, indexedFolder, useOverlay } from "./support/harness.ts";

const visit = useOverlay();

test.each([
  ["swup", "swup/dist/Swup.umd.js", 'new Swup({ containers: ["main"], animationSelector: false })', "swup:page:view"],
  ["Turbo", "@hotwired/turbo/dist/turbo.es2017-umd.js", "", "turbo:render"],
])("results navigate through %s, by key and by click", async (_, script, start, arrival) => {
  const folder = await indexedFolder();
  copyFileSync(path.join(ROOT, "tests/node_modules", script), path.join(folder, "router.js"));
  const head = `<script src="/router.js"></script><script type="module">${start}</script>`;
  const { page, search, selected, dialog, address } = await visit({ folder, head });
  // A full page load would forget this.
  await page.evaluate((type) => {
    window.arrivals = 0;
    document.addEventListener(type, () => window.arrivals++);
  }, arrival);
  const arrivals = () => page.evaluate(() => window.arrivals);

  await search("breakwater");
  await page.keyboard.press("Enter");
  await eventually(arrivals).toBe(1);
  expect(address()).toBe("/harbours/");

  await search("fresnel");
  await selected.click();
  await eventually(arrivals).toBe(2);
  expect(address()).toBe("/lighthouses/#lenses");
  expect(await dialog.isVisible()).toBe(false);
  expect(await page.evaluate(() => getComputedStyle(document.body).overflow)).toBe("visible");
});
