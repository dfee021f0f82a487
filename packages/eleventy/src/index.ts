// `sitesift/eleventy`: indexes the pages that Eleventy writes, after every build.
import path from "node:path";
import { INDEX_FOLDER, InputError, indexFolder, type Options, parseOptions } from "@sitesift/core/integration";
import { LeftoverPages } from "./leftover-pages.ts";

/** The part of Eleventy's configuration API that the plugin uses. */
interface EleventyConfig {
  pathPrefix?: string | undefined;
  on(event: string, listener: (details: never) => unknown): void;
}

interface FinishedBuild {
  directories: { output: string };
  results: { outputPath?: string | false }[];
  runMode: "build" | "watch" | "serve";
  outputMode: string;
  incremental: boolean;
}

export default function sitesift(eleventyConfig: EleventyConfig, options: Options = {}): void {
  const settings = parseOptions(options);
  const leftovers = new LeftoverPages();

  eleventyConfig.on("eleventy.passthrough", ({ map }: { map: Record<string, string> }) => {
    leftovers.noteCopies(Object.keys(map));
  });

  eleventyConfig.on("eleventy.after", async (build: FinishedBuild) => {
    // Neither --to=json nor --dryrun puts pages on disk. Eleventy tells plugins only of the first.
    if (build.outputMode !== "fs" || process.argv.includes("--dryrun")) return;
    const site = build.directories.output;
    const written = build.results.flatMap(({ outputPath }) => outputPath || []);
    try {
      const { summary, warnings } = await indexFolder(site, {
        ...settings,
        base: options.base ?? eleventyConfig.pathPrefix ?? settings.base,
        out: settings.out ?? path.join(site, INDEX_FOLDER),
        exclude: [...settings.exclude, ...leftovers.globs(site, written, build.incremental)],
      });
      for (const line of warnings) console.warn(`[sitesift] ${line}`);
      for (const line of summary) console.log(`[sitesift] ${line}`);
    } catch (error) {
      // The next edit may mend it, so the server stays up.
      if (build.runMode === "build" || !(error instanceof InputError)) throw error;
      console.error(`[sitesift] ${error.message}`);
    }
  });
}
