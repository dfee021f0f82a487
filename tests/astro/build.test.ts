import { existsSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { query, readFiles } from "../support/site.ts";
import { astroSite, build, builtDocuments, TEA_HOUSE, urlsByTitle } from "./support/astro.ts";

const I18N = `i18n: { locales: ["en", "fr"], defaultLocale: "en" },`;

// Gives headings ids that cannot be guessed from their text.
const NUMBERED_HEADINGS = `markdown: { rehypePlugins: [() => (tree) => {
  tree.children.filter((node) => node.tagName === "h2").forEach((node, at) => { node.properties.id = "part-" + at; });
}] },`;

const VERSIONS = [
  {
    version: 7,
    config: `base: "/tea/",`,
    base: "/tea",
    urlOf: (page) => `/tea/${page}/`,
    anchors: ["notes-1", "the-bamboo-whisk"],
  },
  {
    version: 6,
    config: `base: "/tea", trailingSlash: "never", ${NUMBERED_HEADINGS}`,
    base: "/tea",
    urlOf: (page) => `/tea/${page}`,
    anchors: ["part-2", "part-0"],
  },
  {
    version: 5,
    config: `build: { format: "preserve" }, ${NUMBERED_HEADINGS}`,
    base: "",
    urlOf: (page) => (page.startsWith("shop") ? `/${page}/` : `/${page}.html`),
    anchors: ["part-2", "part-0"],
  },
];

describe.each(VERSIONS)("astro build $version", ({ version, config, base, urlOf, anchors }) => {
  let dist, documents, log;
  const search = async (text) => (await query(path.join(dist, "sitesift"), text)).results;

  beforeAll(async () => {
    const root = astroSite({ version, from: TEA_HOUSE, config: I18N + config });
    log = await build(root);
    dist = path.join(root, "dist");
    documents = builtDocuments(dist);
  });

  test("finds each entry's own page", () => {
    expect(urlsByTitle(documents)).toEqual({
      Oolong: urlOf("posts/2024/oolong"),
      Matcha: urlOf("posts/2025/matcha"),
      "Thé vert": urlOf("posts/2023/th%C3%A9-vert"),
      Brewing: urlOf("learn/brewing"),
      Storage: urlOf("learn/storage"),
      Infusion: urlOf("fr/apprendre/brewing"),
      "Copper kettle": urlOf("shop/k17"),
      About: urlOf("about"),
    });
    expect(log).toContain("Indexed 8 pages (en 7, fr 1)");
    expect(log).toContain("Skipped 2 pages: draft (1), hidden from search (1).");
    expect(log).not.toContain("[WARN] [sitesift]");
  });

  test("links only to files that the build has", () => {
    for (const { url } of documents) {
      const target = path.join(dist, decodeURI(url.slice(base.length)));
      expect(existsSync(url.endsWith(".html") ? target : path.join(target, "index.html")), url).toBe(true);
    }
  });

  test("leads to the section, in Markdown and MDX", async () => {
    expect((await search("honey"))[0].sections[0].url).toBe(`${urlOf("posts/2024/oolong")}#${anchors[0]}`);
    expect((await search("froth"))[0].sections[0].url).toBe(`${urlOf("posts/2025/matcha")}#${anchors[1]}`);
  });

  test("carries the date, tags and collection", async () => {
    expect((await search("matcha"))[0].meta).toEqual({
      date: "2025-01-05",
      tags: ["tea", "japan"],
      collection: "Blog",
    });
  });

  test("reads a data entry as its page shows it", () => {
    expect(documents.find(({ title }) => title === "Copper kettle").text).toBe("It whistles.");
  });

  test("leaves no trace of what has no page", () => {
    expect(JSON.stringify(documents)).not.toMatch(/secret/i);
    const showsSecret = ([, bytes]) => /secret(?!hidden|error)/i.test(bytes.toString());
    expect(Object.entries(readFiles(dist)).filter(showsSecret)).toEqual([]);
    expect(existsSync(path.join(dist, "sitesift-snapshot"))).toBe(false);
  });
});

test("a site with no collections has all its pages indexed", async () => {
  const page = (title, head = "") =>
    `<html lang="de"><head><title>${title} | Laden</title>${head}</head><body><p>Text</p></body></html>`;
  const root = astroSite({
    config: `build: { format: "file" },`,
    files: {
      "src/pages/index.astro": page("Start"),
      "src/pages/preise.astro": page("Preise"),
      "src/pages/intern.astro": page("Intern", `<meta name="robots" content="noindex">`),
      "src/pages/[ort].astro": `---\nexport const getStaticPaths = () => [{ params: { ort: "köln" } }];\n---\n${page("Köln")}`,
      "public/alt/index.html": page("Alt"),
    },
  });
  const log = await build(root);
  expect(urlsByTitle(builtDocuments(path.join(root, "dist")))).toEqual({
    Start: "/",
    Preise: "/preise.html",
    Köln: "/k%C3%B6ln.html",
    Alt: "/alt/",
  });
  expect(log).toMatch(/Indexed 4 pages \(de\).*\n.*Skipped 1 page: noindex/);
});

test("a build that fails leaves no draft behind", async () => {
  const files = {
    "src/pages/z/[id].astro": `---\nexport const getStaticPaths = () => [{ params: { id: "a" } }];\nthrow new Error("Spilt");\n---`,
  };
  const root = astroSite({ from: TEA_HOUSE, files });
  await expect(build(root)).rejects.toThrow("Spilt");
  expect(existsSync(path.join(root, "dist/about/index.html"))).toBe(true);
  expect(existsSync(path.join(root, "dist/sitesift-snapshot"))).toBe(false);
});

test("Astro 5's legacy collections, in prefixed locales, with an imported image", async () => {
  const post = (fields) => `---\n${fields}\nhero: ../../hero.svg\n---\nText`;
  const root = astroSite({
    version: 5,
    config: `i18n: { locales: ["en", "de"], defaultLocale: "en", routing: { prefixDefaultLocale: true } },`,
    options: `collections: { blog: { fields: { image: "hero" } } }`,
    files: {
      "src/hero.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>`,
      "src/content/blog/Hello World.md": post("title: Hello"),
      "src/content/blog/two.mdx": post("title: Two\nslug: zwei"),
      "src/content/config.ts": `import { defineCollection, z } from "astro:content";
        const schema = ({ image }) => z.object({ title: z.string(), hero: image() });
        export const collections = { blog: defineCollection({ type: "content", schema }) };`,
      "src/pages/index.astro": "",
      "src/pages/[lang]/[slug].astro": `---
        import { getCollection } from "astro:content";
        export const getStaticPaths = async () =>
          (await getCollection("blog")).flatMap(({ slug }) => ["en", "de"].map((lang) => ({ params: { lang, slug } })));
        \n---\n<html><body>Text</body></html>`,
    },
  });
  await build(root);
  const dist = path.join(root, "dist");
  expect(builtDocuments(dist).map(({ lang, url }) => `${lang} ${url}`)).toEqual([
    "de /de/hello-world/",
    "de /de/zwei/",
    "en /en/hello-world/",
    "en /en/zwei/",
  ]);
  const { image } = (await query(path.join(dist, "sitesift"), "hello")).results[0].meta;
  expect(existsSync(path.join(dist, image))).toBe(true);
});
