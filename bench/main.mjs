// `npm run bench`. docs/benchmarks.md describes the method.
import { parseArgs } from "node:util";
import { ENGINES } from "./engines/engines.mjs";
import { closeBrowser } from "./harness/reader.mjs";
import { MEASURES } from "./measures/measures.mjs";
import { forgetResults, record, writeReport } from "./report/report.mjs";
import { generatedSite } from "./sites/generated-site.mjs";
import { loadSite, PUBLIC_SITES } from "./sites/sites.mjs";

const USAGE = `npm run bench -- [measure...] [flags]

Measures: ${Object.keys(MEASURES).join(", ")}, or all. Default: all but scale.

  --sites LIST     ${Object.keys(PUBLIC_SITES).join(", ")}, or folders of built HTML. Default: the public ones
  --engines LIST   ${Object.keys(ENGINES).join(", ")}. Default: all that suit the site's size
  --pages LIST     The sizes of the sites that scale generates. Default: 10000,100000
  --fresh          Drop the results of earlier runs first
  --docs           Also write the figures so far into docs/benchmarks.md`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sites: { type: "string", default: Object.keys(PUBLIC_SITES).join() },
    engines: { type: "string" },
    pages: { type: "string", default: "10000,100000" },
    fresh: { type: "boolean" },
    docs: { type: "boolean" },
    help: { type: "boolean" },
  },
});
const named = positionals.flatMap((name) => (name === "all" ? Object.keys(MEASURES) : name));
const measures = named.length > 0 ? named : Object.keys(MEASURES).filter((name) => name !== "scale");
const engines = flags.engines?.split(",");

if (flags.help || !measures.every((name) => name in MEASURES) || engines?.some((name) => !(name in ENGINES))) {
  console.log(USAGE);
  process.exit(flags.help ? 0 : 2);
}

async function* sitesFor(measure) {
  if (measure === "scale") for (const pages of flags.pages.split(",")) yield generatedSite(Number(pages));
  else for (const name of flags.sites.split(",")) yield loadSite(name);
}

if (flags.fresh) forgetResults();
try {
  for (const measure of measures) {
    for await (const site of sitesFor(measure)) {
      for (const engine of engines ?? site.engines ?? Object.keys(ENGINES)) {
        console.error(`${measure}: ${engine} on ${site.name}`);
        const figures = await MEASURES[measure].run(site, engine).catch((error) => {
          console.error(error);
          process.exitCode = 1;
        });
        record({ measure, site: site.name, pages: site.pages, local: site.local, engine, figures });
      }
    }
  }
  console.log(writeReport({ intoDocs: flags.docs }));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await closeBrowser();
}
