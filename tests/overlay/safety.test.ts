import { expect, test } from "vitest";
import { eventually, scriptedClient, useOverlay } from "./support/harness.ts";
import { element, SUGGESTIONS } from "./support/pages.ts";

const visit = useOverlay();

test("everything runs under a strict Content Security Policy with Trusted Types", async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
  const refused = [];
  const { page, search, dialog } = await visit({
    headers: { "Content-Security-Policy": policy },
    header: element("highlight images", SUGGESTIONS),
    html: 'lang="de"',
    main: "Rings",
    before: (page) => page.on("console", (message) => refused.push(message.text())),
  });
  await search("rings");
  expect(await dialog.evaluate((panel) => getComputedStyle(panel).borderRadius)).toBe("14px");
  await page.keyboard.press("Enter");
  await page.waitForURL(/#lenses/);
  await eventually(() => page.evaluate(() => CSS.highlights.size)).toBe(1);
  expect(refused).toEqual([]);
});

test("titles, excerpts and queries stay text", async () => {
  const { search, type, part, titles, dialog } = await visit();
  await search("markup");
  expect(await titles()).toEqual(["<img src=x onerror=alert(1)> markup"]);
  expect(await part("excerpt").textContent()).toContain("<b>bold</b> & <script>");
  expect(await dialog.locator("img, b, script").count()).toBe(0);
  await type("<zzq>$&{query}");
  expect(await part("message").textContent()).toContain("“<zzq>$&{query}”");
});

test.each(["javascript:alert(1)", " JaVa\tScript:alert(1)", "data:text/html,x"])(
  "%j never becomes a link",
  async (url) => {
    const { page, input, dialog, events, titles } = await visit({ header: element("images") });
    const client = await scriptedClient(page);
    await page.keyboard.press("/");
    await input.fill("bad");
    const sections = [{ url, title: "Part", titleRanges: [], excerpt: { text: "", ranges: [] } }];
    await client.answer("bad", { url, sections, meta: { image: url } });
    await eventually(titles).toEqual(["bad"]);
    expect(await dialog.locator("[href], [src]").count()).toBe(0);
    await page.keyboard.press("Enter");
    expect(await events("select")).toEqual([]);
  },
);
