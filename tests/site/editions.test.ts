import { describe, expect, test } from "vitest";
import { buildIndex } from "../../dist/node/core.js";
import { openClient, searchable } from "../support/search.ts";
import { query } from "../support/site.ts";

const pagesIn = (tags, text = "Os moinhos rodam.") =>
  Object.entries(tags).map(([url, lang]) => ({ url, lang, title: "Vento", text }));
const languagesOf = async (tags) => (await buildIndex(pagesIn(tags))).report.languages;

describe.each(["sift", "lunr"])("%s", (engine) => {
  test("a reader gets their own edition, analysed as its language is", async () => {
    const pages = pagesIn({ "/br/a": "pt-BR", "/br/b": "pt-BR", "/pt/c": "pt_PT" }, "As crianças cantaram.");
    const { folder } = await searchable(pages, { engine });
    const found = async (lang) =>
      (await query(folder, "cantando", ["--lang", lang])).results.map(({ url }) => url).sort();
    expect(await found("pt-PT")).toEqual(["/pt/c"]);
    expect(await found("pt-br")).toEqual(["/br/a", "/br/b"]);
    expect(await found("pt-AO")).toEqual(["/br/a", "/br/b"]);
    expect(await found("pt")).toEqual(["/br/a", "/br/b", "/pt/c"]);
  });
});

test("Chinese editions are known by script or by region", async () => {
  const { folder } = await searchable(pagesIn({ "/s/a": "zh-Hans", "/s/b": "zh-CN", "/t/a": "zh-Hant" }));
  const found = async (lang) => (await openClient(folder, { lang }).urls("moinhos")).sort();
  for (const lang of ["zh-TW", "zh-Hant", "zh-Hant-HK"]) expect(await found(lang)).toEqual(["/t/a"]);
  for (const lang of ["zh-CN", "zh-Hans", "zh-SG"]) expect(await found(lang)).toEqual(["/s/a", "/s/b"]);
});

test.each([
  ["one edition is its language", { "/a": "pt-BR", "/b": "pt", "/c": undefined }, { pt: 3 }],
  ["authors who spell differently share an index", { "/a": "en-GB", "/b": "en-US" }, { en: 2 }],
  ["translated pages make editions", { "/uk/a": "en-GB", "/a": "en-US" }, { "en-gb": 1, "en-us": 1 }],
  ["a plain tag can be an edition too", { "/zh/a": "zh", "/zh-tw/a": "zh-TW" }, { zh: 1, "zh-tw": 1 }],
  [
    "a stray page joins the largest edition",
    { "/a": "pt-BR", "/b": "pt-BR", "/c": "pt-BR", "/d": "pt-PT", "/e": "pt-PT", "/f": "pt" },
    { "pt-br": 4, "pt-pt": 2 },
  ],
])("%s", async (_, tags, languages) => expect(await languagesOf(tags)).toEqual(languages));
