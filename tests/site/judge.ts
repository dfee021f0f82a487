import { readSite } from "../../packages/core/src/node/build/read-site.ts";
import { Spool } from "../../packages/core/src/node/build/spool.ts";
import { parseOptions } from "../../packages/core/src/node/options/parse-options.ts";
import { reporterInto } from "../../packages/core/src/node/problems/reporter.ts";
import { textsOf } from "../../packages/core/src/node/sources/testing/read.ts";
import { tempFolder } from "../support/site.ts";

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
  return { ...site, ...findings, texts };
}
