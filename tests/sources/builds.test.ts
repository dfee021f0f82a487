import path from "node:path";
import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { htmlPage, query, readFiles, sitesift, tempFolder } from "../support/site.ts";

const numbered = (page) => Object.fromEntries(Array.from({ length: 70 }, (_, at) => page(at)));

test.each([
  ["HTML", numbered((at) => [`site/${at}.html`, at === 40 ? "<b>".repeat(600) : htmlPage(`Otter ${at} | Zoo`)])],
  ["Markdown", numbered((at) => [`site/${at}.md`, `---\ntitle: Otter ${at}${at === 40 ? ": x" : ""}\n---\nText.`])],
])("%s gives the same bytes and messages on any number of threads", async (_, files) => {
  const cwd = tempFolder(files);
  const buildOn = async (threads) => {
    const env = { ...process.env, SITESIFT_THREADS: threads };
    const { stderr } = await sitesift(["build", "site", "--out", threads], { cwd, env });
    return { stderr, files: readFiles(path.join(cwd, threads)) };
  };
  const alone = await buildOn("1");
  expect(alone.stderr).toContain("40.");
  expect(await buildOn("3")).toEqual(alone);
});

test("several sources make one index, in which unpublished pages leave no word", async () => {
  const cwd = tempFolder({
    "site/index.html": htmlPage("Home", "<p>Otters</p><p data-sitesift-ignore>zeppelin</p>"),
    "site/a.html": htmlPage("zeppelin", "", { head: '<meta name="robots" content="noindex">' }),
    "notes/b.md": "Otters <!-- zeppelin -->",
    "notes/zeppelin.md": "---\ndraft: true\ntags: zeppelin\n---\nzeppelin",
    "notes/broken.md": "---\ndraft: true\ntitle: a: b\n---\nzeppelin",
    "c.json": JSON.stringify([
      { url: "/c/", content: "Otters" },
      { url: "/d/", content: "zeppelin", draft: true },
    ]),
  });
  await sitesift(["build", "site", "notes", "c.json", "--out", "index", "--documents"], { cwd });
  const { results } = await query(path.join(cwd, "index"), "otters");
  expect(results.map(({ url }) => url).sort()).toEqual(["/", "/b/", "/c/"]);
  const files = Object.entries(readFiles(path.join(cwd, "index")));
  const everything = files.map(([name, bytes]) => (name.endsWith(".bin") ? inflateSync(bytes) : bytes)).join();
  expect(everything).toContain("Otters");
  expect(everything).not.toContain("eppelin");
});

test("a build never reads the index that it writes", async () => {
  const cwd = tempFolder({ "site/index.html": htmlPage("Home", "<p>Otters</p>") });
  const build = (source) => sitesift(["build", source, "--out", "site", "--documents"], { cwd });
  await build("site");
  const first = readFiles(cwd);
  await build("site");
  expect(readFiles(cwd)).toEqual(first);
  expect(await build("site/documents.json")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("part of the index"),
  });
});
