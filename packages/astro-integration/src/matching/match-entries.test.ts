import { expect, test } from "vitest";
import { entryKey } from "../snapshot/snapshot.ts";
import { matchEntries } from "./match-entries.ts";

const post = (id, data = {}, collection = "blog") => ({ collection, id, data, body: "Text" });
const record = (collection, id) => ({ collection, id, data: {} });

/** The pages of one route. Each item holds its params and, under `props`, its entries. */
function route(pattern, items) {
  const shared = { params: [...pattern.matchAll(/\[(.+?)\]/g)].map((match) => match[1]), file: "" };
  return items.map(({ props = {}, listsEntries = false, ...params }) => ({
    route: shared,
    params,
    listsEntries,
    path: pattern.replace(/\[\.*(.+?)\]/g, (_, name) => params[name] ?? ""),
    entries: Object.entries(props).map(([key, { collection, id }]) => ({ key, collection, id })),
  }));
}

async function match(pages, entries, html = "") {
  const context = { locales: { paths: ["en", "fr", "de"], main: "en" }, reader: { read: async () => html } };
  const matches = await matchEntries(pages, entries, context);
  return Object.fromEntries(matches.map(({ page, entry }) => [page.path, entryKey(entry)]));
}

test("a page with an opaque path is its subject's, not its author's or neighbour's", async () => {
  const [a, b, jo] = [post("a"), post("b"), post("jo", {}, "authors")];
  const pages = route("[hash]", [
    { hash: "x1", props: { writer: jo, next: b, story: a } },
    { hash: "x2", props: { writer: jo, previous: a, story: b } },
  ]);
  expect(await match(pages, [a, b, jo])).toEqual({ x1: "blog/a", x2: "blog/b" });
});

test("a page that is given only its neighbours is known by its path", async () => {
  const [a, b] = [post("a"), post("b")];
  const pages = route("[id]", [
    { id: "a", props: { next: b } },
    { id: "b", props: { prev: a } },
  ]);
  expect(await match(pages, [a, b])).toEqual({ a: "blog/a", b: "blog/b" });
});

test("a post's page is not its author's, though only the author is in its props", async () => {
  const [a, jo] = [post("a"), post("jo", {}, "people")];
  expect(await match(route("[id]", [{ id: "a", props: { author: jo } }]), [a, jo])).toEqual({ a: "blog/a" });
  const profile = route("authors/[n]", [{ n: "7", props: { author: jo } }]);
  expect(await match(profile, [a, jo])).toEqual({ "authors/7": "people/jo" });
});

test.each([
  ["a date prefix", post("2024-05-01-hello"), "2024/05/hello"],
  ["an order prefix", post("01-basics/02-hello"), "basics/hello"],
  ["a folder", post("2024/hello"), "hello"],
  ["a slug field", post("17", { slug: "hello" }), "hello"],
  ["the title", post("17", { title: "Héllo, World!" }), "hello-world"],
  ["a legacy id", post("hello.md"), "hello"],
  ["the root", post("index"), ""],
])("params alone find an entry despite %s", async (_, entry, slug) => {
  expect(await match(route("[...slug]", [{ slug }]), [entry])).toEqual({ [slug]: entryKey(entry) });
});

test("each locale's page gets its translation, or else the main language's entry", async () => {
  const pages = route(
    "[lang]/[slug]",
    ["en", "fr", "de"].map((lang) => ({ lang, slug: "a" })),
  );
  expect(await match(pages, [post("en/a"), post("fr/a")])).toEqual({
    "en/a": "blog/en/a",
    "fr/a": "blog/fr/a",
    "de/a": "blog/en/a",
  });
});

test("collections that share ids are told apart by their other entries, or by the path", async () => {
  const entries = [post("intro"), post("news"), post("intro", {}, "docs"), post("setup", {}, "docs")];
  expect(await match(route("learn/[id]", [{ id: "intro" }, { id: "setup" }]), entries)).toMatchObject({
    "learn/intro": "docs/intro",
  });
  const both = route("[kind]/[id]", [
    { kind: "blog", id: "intro" },
    { kind: "docs", id: "intro" },
  ]);
  expect(await match(both, entries)).toEqual({ "blog/intro": "blog/intro", "docs/intro": "docs/intro" });
});

test("a tag that has an entry's name is not its page", async () => {
  const entries = [post("astro"), record("authors", "css")];
  expect(await match(route("tags/[tag]", [{ tag: "astro" }, { tag: "css" }]), entries)).toEqual({});
  expect(await match(route("by/[name]", [{ name: "css", listsEntries: true }]), entries)).toEqual({});
});

test("between equal names the page's title decides, or nothing does", async () => {
  const entries = [post("open/plan", { title: "Roadmap" }), post("shut/plan", { title: "Layoffs" })];
  const pages = route("[id]", [{ id: "plan" }]);
  expect(await match(pages, entries, "<h1>Roadmap</h1>")).toEqual({ plan: "blog/open/plan" });
  expect(await match(pages, entries, "<h1>Plan</h1>")).toEqual({});
});
