// `sitesift/eleventy`: indexes the pages that Eleventy writes, after every build.
import path from "node:path";
import {
  BuildRecord,
  INDEX_FOLDER,
  INSPECTOR_PATH,
  InputError,
  indexFolder,
  inspectorMiddleware,
  type Options,
  parseOptions,
} from "@sitesift/core/integration";
import { LeftoverPages } from "./leftover-pages.ts";

/** The part of Eleventy's configuration API that the plugin uses. */
interface EleventyConfig {
  pathPrefix?: string | undefined;
  on(event: string, listener: (details: never) => unknown): void;
  setServerOptions(options: { middleware: unknown[] }): void;
}

interface FinishedBuild {
  directories: { output: string };
  results: { outputPath?: string | false }[];
  runMode: "build" | "watch" | "serve";
  outputMode: string;
  incremental: boolean;
}

// Eleventy runs the plugin again when its config changes, but its server may keep the middleware that it has.
let inspected: BuildRecord | undefined;
const serveInspector = inspectorMiddleware(() => inspected && { record: inspected });

export default function sitesift(eleventyConfig: EleventyConfig, options: Options = {}): void {
  const settings = parseOptions(options);
  const leftovers = new LeftoverPages();
  eleventyConfig.setServerOptions({ middleware: [serveInspector] });

  eleventyConfig.on("eleventy.passthrough", ({ map }: { map: Record<string, string> }) => {
    leftovers.noteCopies(Object.keys(map));
  });

  eleventyConfig.on("eleventy.after", async (build: FinishedBuild) => {
    // Neither --to=json nor --dryrun puts pages on disk. Eleventy tells plugins only of the first.
    if (build.outputMode !== "fs" || process.argv.includes("--dryrun")) return;
    const site = build.directories.output;
    const written = build.results.flatMap(({ outputPath }) => outputPath || []);
    const record = build.runMode === "serve" ? new BuildRecord() : undefined;
    try {
      const whole = {
        ...settings,
        base: options.base ?? eleventyConfig.pathPrefix ?? settings.base,
        out: settings.out ?? path.join(site, INDEX_FOLDER),
        exclude: [...settings.exclude, ...leftovers.globs(site, written, build.incremental)],
      };
      const { summary, warnings } = await indexFolder(site, whole, record);
      for (const line of warnings) console.warn(`[sitesift] ${line}`);
      for (const line of summary) console.log(`[sitesift] ${line}`);
      if (record) {
        leftovers.explainIn(record, site);
        if (inspected) inspected.close();
        else console.log(`[sitesift] The inspector is at /${INSPECTOR_PATH}`);
        inspected = record;
      }
    } catch (error) {
      record?.close();
      // The next edit may mend it, so the server stays up.
      if (build.runMode === "build" || !(error instanceof InputError)) throw error;
      console.error(`[sitesift] ${error.message}`);
    }
  });
}
