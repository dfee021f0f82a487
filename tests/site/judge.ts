import { buildIndex } from "../../dist/node/core.js";
import { readSite } from "../../packages/core/src/node/build/read-site.ts";
import { Spool } from "../../packages/core/src/node/build/spool.ts";
import { parseOptions } from "../../packages/core/src/node/options/parse-options.ts";
import { reporterInto } from "../../packages/core/src/node/problems/reporter.ts";
import { textsOf } from "../../packages/core/src/node/sources/testing/read.ts";
import { openClient } from "../support/search.ts";
import { htmlPage, tempFolder } from "../support/site.ts";

/** What an engine would be given of a site. `texts` has each page's headings and blocks, by URL. */
export async function judge(files, options = {}) {
  const findings = { skipped: [], warnings: [] };
  const texts = {};
  const site = await readSite(tempFolder(files), {
    settings: parseOptions(options),
    reporter: reporterInto(findings),
    spool: new Spool(),
    foresee() {},
    async deliver(document) {
      texts[document.url] = textsOf(document);
    },
    onPage() {},
  });
  const decided = (outcome) => site.decisions.filter((each) => each.outcome === outcome);
  const reasons = (outcome) =>
    Object.fromEntries(decided(outcome).map(({ url, into, reason }) => [url, into ?? reason]));
  return { ...site, ...findings, texts, lowered: reasons("lowered"), folded: reasons("folded") };
}

/** Files from `{ "/a/": [title, body, head] }`. */
export function pages(site) {
  const fileOf = (url) => url.slice(1).replace(/(^|\/)$/, "$1index.html");
  return Object.fromEntries(
    Object.entries(site).map(([url, [title, body, head]]) => [fileOf(url), htmlPage(title, body, { head })]),
  );
}

/** A client of these pages' index. */
export async function searchSite(site, options = {}) {
  const out = tempFolder();
  await buildIndex(tempFolder(pages(site)), { ...options, out });
  return openClient(out);
}
