import { buildIndex, InputError } from "sitesift/core";
import { expect, test } from "vitest";
import { htmlPage, query, readFiles, tempFolder } from "../support/site.ts";

const OTTERS = { url: "/otters/", title: "Otters", text: "They hold hands." };

test("the files in memory are the files that it writes", async () => {
  const out = tempFolder();
  const [written, inMemory] = [await buildIndex([OTTERS], { out }), await buildIndex([OTTERS])];
  expect(written.files.size).toBe(0);
  expect(Object.fromEntries([...inMemory.files].map(([name, bytes]) => [name, Buffer.from(bytes)]))).toEqual(
    readFiles(out),
  );
  expect(written.report).toEqual(inMemory.report);
  expect(written.report).toMatchObject({ pages: 1, languages: { en: 1 }, files: inMemory.files.size, skipped: [] });
});

test("an async iterable may mix sources and documents", async () => {
  const out = tempFolder();
  async function* input() {
    yield tempFolder({ "index.html": htmlPage("Badgers", "<p>They have no hands.</p>") });
    yield OTTERS;
  }
  await buildIndex(input(), { out, base: "/zoo/" });
  expect((await query(out, "hands")).results.map(({ url }) => url).sort()).toEqual(["/zoo/", "/zoo/otters/"]);
});

test("bad and repeated documents are reported, and fail a strict build", async () => {
  const input = [OTTERS, { title: "No URL" }, null, { ...OTTERS, title: "Again" }];
  const { report } = await buildIndex(input);
  expect(report.skipped.map(({ where, reason }) => `${where}: ${reason}`)).toEqual([
    "document 2: invalid document",
    "document 3: invalid document",
    "/otters/: duplicate URL",
  ]);
  await expect(buildIndex(input, { strict: true })).rejects.toThrow("3 pages cannot be indexed");
});

test("pages without a language join the main one", async () => {
  const { report } = await buildIndex(
    ["", "de-AT", "de", "fr"].map((lang, at) => ({ ...OTTERS, url: `/${at}`, lang })),
  );
  expect(Object.entries(report.languages).flat()).toEqual(["de", 3, "fr", 1]);
});

test("an error of the caller's own comes back as it is, and the index stays", async () => {
  const out = tempFolder();
  await buildIndex([OTTERS], { out });
  const [before, failure] = [readFiles(out), new Error("The CMS is down.")];
  function* input() {
    yield { ...OTTERS, text: "Changed" };
    throw failure;
  }
  await expect(buildIndex(input(), { out })).rejects.toBe(failure);
  expect(readFiles(out)).toEqual(before);
});

test.for([[[]], [OTTERS], [undefined], ["no/such/folder"]])("the input %j is an InputError", async ([input]) => {
  await expect(buildIndex(input)).rejects.toThrow(InputError);
});
