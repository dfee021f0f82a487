import { buildIndex } from "sitesift/core";
import { expect, test } from "vitest";
import { searchable } from "../support/search.ts";

const pages = [
  { url: "/old/tea/", title: "Tea", text: "Tea, tea and more tea." },
  { url: "/new/café.html", title: "Drinks", text: "We have tea and many other things to drink." },
];
const firstWith = async (options) => (await (await searchable(pages, options)).search("tea")).results[0].title;

test.for(["sift", "lunr", "fuse"])("boosts lower and lift pages with %s", async (engine) => {
  expect(await firstWith({ engine })).toBe("Tea");
  expect(await firstWith({ engine, boosts: { "/old/**": 0.01 } })).toBe("Drinks");
  expect(await firstWith({ engine, boosts: { "/new/*": 100 } })).toBe("Drinks");
});

test.for([
  ["old/**", {}],
  ["**/tea/", {}],
  ["/old/tea", {}],
  ["/old/tea/", { urlStyle: "bare" }],
  ["/old/tea/index.html", { urlStyle: "file" }],
  ["/old/**", { base: "/shop/" }],
  ["/shop/old/**", { base: "/shop/" }],
])("the glob %s matches with %j", async ([glob, options]) => {
  expect(await firstWith({ ...options, boosts: { [glob]: 0.01 } })).toBe("Drinks");
});

test("every glob that matches multiplies, and so does the page's own boost", async () => {
  const boosts = { "/new/**": 2, "/new/café.html": 4 };
  const steered = await searchable([{ ...pages[1], boost: 0.5 }, pages[0]], { boosts });
  const plain = await searchable([{ ...pages[1], boost: 4 }, pages[0]]);
  expect(await steered.search("tea")).toEqual(await plain.search("tea"));
});

test("a glob that matches nothing is a warning", async () => {
  const { report } = await buildIndex(pages, { boosts: { "/old/**": 0.5, "/older/**": 0.5 } });
  expect(report.warnings).toEqual([expect.stringContaining('"/older/**" in the option "boosts" matches no page')]);
});

test.for([
  [{ boosts: { "/old/**": -1 } }, "must be >=0"],
  [{ boosts: [0.5] }, "write an object"],
])("%j is refused", async ([options, message]) => {
  await expect(buildIndex(pages, options)).rejects.toThrow(message);
});
