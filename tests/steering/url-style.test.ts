import { readFileSync } from "node:fs";
import { buildIndex } from "sitesift/core";
import { expect, test } from "vitest";
import { openClient, searchable } from "../support/search.ts";
import { htmlPage, tempFolder } from "../support/site.ts";

const site = tempFolder({
  "index.html": htmlPage("Shop", "<p>We sell tea.</p>"),
  "docs/index.html": htmlPage("Guides", '<h2 id="kinds">Oolong</h2><p>A kind of tea.</p>'),
  "docs/reindex.html": htmlPage("Lists", "<p>List your tea.</p>"),
});

test.for([
  ["folder", "sift", ["/", "/docs/", "/docs/reindex.html"]],
  ["bare", "sift", ["/", "/docs", "/docs/reindex"]],
  ["file", "sift", ["/index.html", "/docs/index.html", "/docs/reindex.html"]],
  ["bare", "lunr", ["/", "/docs", "/docs/reindex"]],
  ["file", "fuse", ["/index.html", "/docs/index.html", "/docs/reindex.html"]],
])("the style %s with %s", async ([urlStyle, engine, urls]) => {
  const out = tempFolder();
  await buildIndex(site, { out, urlStyle, engine, documents: true });
  const client = openClient(out);
  expect((await client.urls("tea")).sort()).toEqual(urls.toSorted());
  expect(JSON.parse(readFileSync(`${out}/documents.json`, "utf8")).map(({ url }) => url)).toEqual(urls.toSorted());
  expect((await client.search("oolong")).results[0].sections[0].url).toBe(`${urls[1]}#kinds`);
  expect((await client.urls("tea", { scope: "/docs/" })).sort()).toEqual(urls.slice(1));
});

test("a style leaves the host, query and anchor alone", async () => {
  const pages = ["https://example.html/", "/find.html?in=a.html", "/faq/#b/"].map((url) => ({ url, text: "Tea" }));
  const urls = await (await searchable(pages, { urlStyle: "bare" })).urls("tea");
  expect(urls.sort()).toEqual(["/faq#b/", "/find?in=a.html", "https://example.html/"]);
});

test("two pages that a style would merge both stay, with a warning", async () => {
  const out = tempFolder();
  const pages = ["/tea.html", "/tea/"].map((url) => ({ url, text: `Leaves at ${url}` }));
  const { report } = await buildIndex(pages, { out, urlStyle: "bare" });
  expect((await openClient(out).urls("leaves")).sort()).toEqual(["/tea", "/tea/"]);
  expect(report.warnings).toEqual([expect.stringContaining("gives two pages the URL /tea")]);
});
