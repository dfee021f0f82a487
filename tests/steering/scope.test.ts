import path from "node:path";
import { describe, expect, test } from "vitest";
import { openClient, searchable } from "../support/search.ts";

const DOCS = ["/docs/", "/docs/brewing/", "/docs/brewing/green.html", "/docs/cups.html"];
const pages = [...DOCS, "/", "/docs-old/cups.html", "/blog", "/blog/first", "/about/", "/café/menu/"].map((url) => ({
  url,
  title: "Tea",
  text: "Tea for two.",
  tags: [url.startsWith("/docs/") ? "guide" : "other"],
}));

describe.for(["sift", "lunr", "fuse"])("scope with %s", async (engine) => {
  const site = await searchable(pages, { engine });

  test.for([
    ["/docs/", DOCS],
    ["/docs", DOCS],
    ["docs", DOCS],
    ["https://example.com/docs/index.html", DOCS],
    ["/docs/brewing/", ["/docs/brewing/", "/docs/brewing/green.html"]],
    ["/blog/", ["/blog", "/blog/first"]],
    ["/about/", ["/about/"]],
    ["/café/", ["/caf%C3%A9/menu/"]],
    ["/caf%c3%a9", ["/caf%C3%A9/menu/"]],
    ["/doc", []],
    ["/brewing/", []],
  ])("%s", async ([scope, urls]) => {
    expect((await site.urls("tea", { scope })).sort()).toEqual(urls);
  });

  test("the root and an empty scope leave out nothing", async () => {
    for (const scope of ["/", ""]) expect((await site.search("tea", { scope })).total).toBe(pages.length);
  });

  test("totals, facets and browsing keep within it", async () => {
    const within = { total: 4, facets: { tags: { guide: 4 } } };
    const summary = async (query, more) => {
      const { total, facets } = await site.search(query, { scope: "/docs/", limit: 1, ...more });
      return { total, facets };
    };
    expect(await summary("tea")).toEqual(within);
    expect(await summary("", { sort: { title: "asc" } })).toEqual(within);
    expect(await summary("")).toEqual({ ...within, total: 0 });
    expect((await summary("tea", { filters: { tags: "other" } })).total).toBe(0);
  });

  test("may be written with or without the base", async () => {
    const based = await searchable(pages, { engine, base: "/shop/" });
    const urls = DOCS.map((url) => `/shop${url}`);
    for (const scope of ["/docs/", "/shop/docs/"]) expect((await based.urls("tea", { scope })).sort()).toEqual(urls);
  });
});

test("an index of format 1 is searched whole", async () => {
  const client = openClient(path.join(import.meta.dirname, "../compatibility/fixtures/format-1/sift"));
  expect(await client.urls("eels", { scope: "/herons/" })).toEqual(["/otters/"]);
});
