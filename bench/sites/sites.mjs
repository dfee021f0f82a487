// A site is `{ name, folder, pages, queries }`, and a query is `{ text, answers }`: the pages that count as right.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "node-html-parser";
import { cachedFolder, pagesUnder, save } from "../harness/files.mjs";
import { debianPackage } from "./debian-package.mjs";

export const PUBLIC_SITES = {
  git: {
    package: ["git-doc", "git"],
    root: "usr/share/doc/git-doc",
    // Each command's one-line summary.
    queries: (folder) =>
      queriesFromPages(folder, (html) => html.match(/<h2[^>]*>NAME<\/h2>.*?<p>[^<]*? -\s([^<]+)/s)?.[1]),
  },
  postgres: {
    package: ["postgresql-doc-15", "postgresql-15"],
    root: "usr/share/doc/postgresql-doc-15/html",
    leaveOut: /^bookindex/,
    excludeSelectors: ".navheader, .navfooter",
    queries: (_, original) => queriesFromBookIndex(path.join(original, "bookindex.html")),
  },
  jdk: {
    package: ["openjdk-17-doc", "openjdk-17"],
    root: "usr/share/doc/openjdk-17-jre-headless/api",
    leaveOut: /^index-files/,
    rootSelector: "main",
    // A one-file index of this site is over 100 MB.
    engines: ["sitesift", "pagefind"],
    queries: (folder) => queriesFromPages(folder, (_, name) => name.match(/(?<!class-use)\/([A-Z]\w+)\.html$/)?.[1]),
  },
};

export async function loadSite(name) {
  if (Object.hasOwn(PUBLIC_SITES, name)) return publicSite(name, PUBLIC_SITES[name]);
  const folder = path.resolve(process.env.INIT_CWD ?? "", name);
  if (!existsSync(folder)) throw new Error(`${name} is neither a public site nor a folder.`);
  const heading = (html) => parse(html).querySelector("h1")?.text ?? html.match(/<title>([^<]*)/i)?.[1];
  // Nobody types a chapter's number.
  const queries = queriesFromPages(folder, (html) => heading(html)?.replace(/^\s*(\d+\.)+\d*\s/, ""));
  if (queries.length === 0) throw new Error(`${name} has no HTML page with a heading. Name a built site.`);
  return { name: `local-${path.basename(folder)}`, local: true, folder, pages: pagesUnder(folder).length, queries };
}

async function publicSite(name, { package: debian, root, leaveOut, queries, ...settings }) {
  const original = path.join(await debianPackage(...debian), root);
  const folder = await cachedFolder(`sites/${name}`, (copy) => copyPages(original, copy, leaveOut));
  return { name, folder, pages: pagesUnder(folder).length, queries: queries(folder, original), ...settings };
}

export function copyPages(from, to, leaveOut) {
  const wanted = pagesUnder(from).filter((name) => !leaveOut?.test(name));
  for (const name of wanted) save(path.join(to, name), readFileSync(path.join(from, name)));
}

/** The file behind a result's URL. */
export function pageName(url) {
  return decodeURIComponent(new URL(url, "https://localhost").pathname).replace(/\/$/, "/index.html").slice(1);
}

/** One query for each name that `nameOf` finds. Punctuation goes, since engines read it as syntax. */
function queriesFromPages(folder, nameOf) {
  const named = pagesUnder(folder).flatMap((page) => {
    const words = nameOf(readFileSync(path.join(folder, page), "utf8"), page)?.replace(/&#?\w+;/g, " ");
    const text = words?.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*/gu)?.join(" ");
    return text ? [{ text, page }] : [];
  });
  const groups = Map.groupBy(named, ({ text }) => text);
  return [...groups].map(([text, group]) => ({ text, answers: group.map(({ page }) => page) }));
}

/** The index at the back of the book, in which its authors say which pages answer a term. */
function queriesFromBookIndex(file) {
  return parse(readFileSync(file, "utf8"))
    .querySelectorAll('dt[id^="ientry"]')
    .map((term) => ({
      text: term.childNodes[0].text.replace(/( (configuration|storage) parameter)?,?\s*$/, "").trim(),
      answers: term.querySelectorAll("a.indexterm").map((link) => pageName(link.attributes.href)),
    }))
    .filter(({ text, answers }) => answers.length > 0 && /^\w[\w. -]{2,}$/.test(text));
}
