// lunr, MiniSearch and Fuse have no site indexer. This is the script that their users write: it makes one JSON
// file with the prebuilt index and the pages' text, which excerpts need.
import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "node-html-parser";
import { pagesUnder, save } from "../harness/files.mjs";

const BOOSTS = { title: 4, headings: 2, text: 1 };
const FIELDS = Object.keys(BOOSTS);

const LIBRARIES = {
  lunr: {
    script: "lunr/lunr.min.js",
    async index(pages) {
      const { default: lunr } = await import("lunr");
      return lunr((builder) => {
        for (const field of FIELDS) builder.field(field, { boost: BOOSTS[field] });
        for (const page of pages) builder.add(page);
      });
    },
  },
  minisearch: {
    script: "minisearch/dist/es/index.js",
    async index(pages) {
      const { default: MiniSearch } = await import("minisearch");
      const index = new MiniSearch({ fields: FIELDS });
      index.addAll(pages);
      return index;
    },
  },
  // Fuse's prebuilt index repeats the text, so its readers are better off without it.
  fuse: { script: "fuse.js/dist/fuse.min.mjs", index: () => undefined },
  // It takes only the stemmer and the stop words from lunr, and counts the words in the browser.
  bm25: { script: "lunr/lunr.min.js", index: () => undefined },
};

function readPage({ folder, rootSelector = "body", excludeSelectors }, name, id) {
  const html = parse(readFileSync(path.join(folder, name), "utf8"), {
    blockTextElements: { script: false, style: false },
  });
  const content = html.querySelector(rootSelector) ?? html;
  for (const element of content.querySelectorAll(excludeSelectors ? `nav, ${excludeSelectors}` : "nav"))
    element.remove();
  const textOf = (element) => element?.structuredText.replace(/\s+/g, " ") ?? "";
  return {
    id,
    url: `/${name}`,
    title: textOf(content.querySelector("h1") ?? html.querySelector("title")),
    headings: content.querySelectorAll("h2, h3, h4").map(textOf).join(" "),
    text: textOf(content),
  };
}

const { library, site, out } = JSON.parse(process.argv[2]);
const { script, index } = LIBRARIES[library];
const pages = pagesUnder(site.folder).map((name, id) => readPage(site, name, id));
save(path.join(out, "data.json"), JSON.stringify({ boosts: BOOSTS, pages, index: await index(pages) }));
copyFileSync(path.join(import.meta.dirname, "../node_modules", script), path.join(out, "library.js"));
