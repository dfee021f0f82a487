import { expect, test } from "vitest";
import { openClient, searchable } from "../support/search.ts";

const site = await searchable({
  a: { text: "Soup", tags: ["hot", "quick"], date: "2023-01-05", collection: "Recipes", meta: { minutes: 9 } },
  b: { text: "Soup", tags: ["hot"], date: "2025-03-01", collection: "Recipes", meta: { minutes: 40 } },
  c: { text: "Soup", tags: ["constructor"], date: "2024-07-01", collection: "Notes", filters: { cook: "Guest" } },
  d: { text: "Bread", tags: ["quick"] },
});

test.each([
  [{ tags: "hot" }, ["/a", "/b"]],
  [{ tags: { any: ["quick", "constructor"] } }, ["/a", "/c"]],
  [{ tags: { all: ["hot", "quick"] } }, ["/a"]],
  [{ tags: { none: ["hot"] } }, ["/c"]],
  [{ tags: "hot", minutes: { from: 10 } }, ["/b"]],
  [{ date: { from: "2024", to: "2024" } }, ["/c"]],
  [{ cook: "guest" }, ["/c"]],
  [{ tags: [] }, ["/a", "/b", "/c"]],
  [{ unknown: "x" }, []],
])("filters %j", async (filters, urls) => {
  expect((await site.urls("soup", { filters })).sort()).toEqual(urls);
});

test("facets count the matching pages", async () => {
  expect((await site.search("soup", { limit: 1 })).facets).toEqual({
    collection: { Recipes: 2, Notes: 1 },
    cook: { Guest: 1 },
    tags: { hot: 2, quick: 1, constructor: 1 },
  });
  expect((await site.search("soup", { facets: ["minutes"] })).facets).toEqual({ minutes: { 9: 1, 40: 1 } });
});

test("an empty query counts the whole site, and browses a filter newest first", async () => {
  expect(await site.search("")).toMatchObject({ total: 0, facets: { tags: { quick: 2 } } });
  expect(await site.urls("", { filters: { collection: ["Recipes", "Notes"] } })).toEqual(["/b", "/c", "/a"]);
});

test("sorts by date or any field, with pages that lack it last", async () => {
  expect(await site.urls("", { sort: { date: "asc" } })).toEqual(["/a", "/c", "/b", "/d"]);
  expect(await site.urls("soup", { sort: { minutes: "desc" } })).toEqual(["/b", "/a", "/c"]);
});

test("pages of results follow on from each other", async () => {
  const pages = [0, 2, 4].map((offset) => site.urls("soup", { limit: 2, offset }));
  expect((await Promise.all(pages)).flat()).toEqual(await site.urls("soup"));
});

test("several indexes are searched as one", async () => {
  const other = await searchable({ e: { title: "Soup", text: "Soup", tags: ["hot"] } });
  const both = openClient([site.folder, other.folder]);
  const { results, total, facets } = await both.search("soup");
  expect([results[0].url, total, facets.tags.hot]).toEqual(["/e", 4, 3]);
});

test("a range may be open below, a field may have a dot, and results keep every further field", async () => {
  const meta = { t: -5, "author.name": "Ada", collection: "News" };
  const site = await searchable({ cold: { text: "frost", meta }, warm: { text: "frost", meta: { t: 40 } } });
  expect(await site.urls("t:..30")).toEqual(["/cold"]);
  expect((await site.search("author.name:Ada")).results).toMatchObject([{ url: "/cold", meta }]);
});
