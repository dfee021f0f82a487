import path from "node:path";
import { buildIndex } from "sitesift/core";
import { expect, test } from "vitest";
import { htmlPage, readFiles, sitesift, tempFolder } from "../support/site.ts";

const WORDS = "otter Otter badger stoat running runs café cafe getItem pg_stat 東京 river bank".split(" ");
const pages = Array.from({ length: 120 }, (_, number) => {
  const word = (at) => WORDS[(number * 7 + at * at) % WORDS.length];
  return {
    url: `/${word(1)}/${number}.html`,
    title: `${word(2)} ${number % 9}`,
    lang: ["en", "de", ""][number % 3],
    tags: [word(3), word(4)],
    date: `2024-01-${10 + (number % 5)}`,
    html: `<h2 id="a">${word(5)}</h2><p>${Array.from({ length: 40 + number }, (_, at) => word(at)).join(" ")}</p>`,
  };
});

test("the number of threads, the locale and the time zone change no byte", async () => {
  const site = tempFolder(
    Object.fromEntries(pages.map(({ url, title, html, lang }) => [url, htmlPage(title, html, { lang })])),
  );
  const indexWith = async (env) => {
    const out = path.join(tempFolder(), "index");
    await sitesift(["build", site, "--out", out, "--documents"], { env: { ...process.env, ...env } });
    return Object.entries(readFiles(out)).map(([name, bytes]) => [name, bytes.toString("base64")]);
  };
  expect(await indexWith({ SITESIFT_THREADS: "4", LC_ALL: "tr_TR.UTF-8", TZ: "Pacific/Auckland" })).toEqual(
    await indexWith({ SITESIFT_THREADS: "1", LC_ALL: "C", TZ: "UTC" }),
  );
});

test.for(["sift", "lunr", "fuse"])("the order of pages changes no byte of a %s index", async (engine) => {
  const indexOf = async (order) => {
    const { files } = await buildIndex(order, { engine, documents: true });
    return Object.fromEntries([...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString("base64")]));
  };
  const expected = await indexOf(pages);
  expect(await indexOf(pages.toReversed())).toEqual(expected);
  expect(await indexOf(pages.map((_, at) => pages[(at * 49) % pages.length]))).toEqual(expected);
});
