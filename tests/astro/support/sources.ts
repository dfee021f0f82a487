// The source files of small Astro sites.

/** A collection for each name, from `src/data/<name>/`. */
export function contentConfig(...names) {
  return `import { defineCollection } from "astro:content";
    import { glob } from "astro/loaders";
    const folder = (name) => defineCollection({ loader: glob({ base: "src/data/" + name, pattern: "**/*.{md,mdx,json}" }) });
    export const collections = Object.fromEntries(${JSON.stringify(names)}.map((name) => [name, folder(name)]));`;
}

export function markdown(fields, body) {
  const lines = Object.entries(fields).map(([name, value]) => `${name}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join("")}---\n${body}\n`;
}

/** A page. `title` and `lang` are expressions. */
export function page(body, { script = "", title = '"Untitled"', lang = '"en"', head = "" } = {}) {
  return `---
import { getCollection, getEntry, render } from "astro:content";
${script}
---
<html lang={${lang}}><head><meta charset="utf-8" /><title>{${title}}</title><link rel="icon" href="data:," />${head}</head>
<body>${body}</body></html>`;
}

const ARTICLE = "<main><h1>{entry.data.title}</h1><Content /></main>";

/** A prerendered `[id].astro` for a collection. Its `script` and `body` have `entry` and `Content`. */
export function entryRoute(collection, body = ARTICLE, { script = "", ...rest } = {}) {
  const start = `export const prerender = true;
export const getStaticPaths = async () =>
  (await getCollection("${collection}")).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { entry } = Astro.props;
const { Content } = await render(entry);`;
  return page(body, { title: "entry.data.title", ...rest, script: `${start}\n${script}` });
}

/** The same, rendered on demand. */
export function onDemandRoute(collection, body = ARTICLE, { script = "" } = {}) {
  const start = `export const prerender = false;
const entry = await getEntry("${collection}", Astro.params.id);
if (!entry) return new Response("Not found", { status: 404 });
const { Content } = await render(entry);`;
  return page(body, { title: "entry.data.title", script: `${script}\n${start}` });
}
