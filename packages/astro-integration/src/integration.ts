import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { INDEX_FOLDER } from "@sitesift/core/integration";
import type { AstroIntegration } from "astro";
import type { AstroSettings } from "./options.ts";
import { type Project, pageRoutes } from "./project.ts";
import { SNAPSHOT_PATH, snapshotReader } from "./snapshot/snapshot.ts";
import { vitePlugin } from "./vite-plugin.ts";

export const NAME = "sitesift";

export function createIntegration(settings: AstroSettings): AstroIntegration {
  const project = { routes: [] } as unknown as Project;
  let snapshotText: string | undefined;

  function removeSnapshot(): void {
    const { outDir, build } = project.config;
    for (const folder of [outDir, build.client]) rmSync(new URL(SNAPSHOT_PATH, folder), { force: true });
  }

  return {
    name: NAME,
    hooks: {
      "astro:config:setup"({ config, injectRoute, updateConfig, logger }) {
        project.config = config;
        const entrypoint = new URL("../components/snapshot-route.js", import.meta.url);
        injectRoute({ pattern: `/${SNAPSHOT_PATH}`, entrypoint, prerender: true });
        updateConfig({ vite: { plugins: [vitePlugin(project, settings, logger)] } });
      },

      "astro:config:done"({ config }) {
        project.config = config;
      },

      "astro:routes:resolved"({ routes }) {
        project.routes = pageRoutes(routes, project.config.root);
      },

      // The snapshot holds drafts too. It goes before an adapter sees the output, and also if the build fails.
      "astro:build:start"() {
        process.once("exit", removeSnapshot);
      },

      "astro:build:generated"({ dir }) {
        const file = new URL(SNAPSHOT_PATH, dir);
        snapshotText = existsSync(file) ? readFileSync(file, "utf8") : undefined;
        rmSync(file, { force: true });
        process.off("exit", removeSnapshot);
      },

      async "astro:build:done"({ dir, logger }) {
        if (!snapshotText?.startsWith("{")) {
          throw new Error(`Sitesift cannot read the collections. Let /${SNAPSHOT_PATH} through the site's middleware.`);
        }
        const [{ SiteIndexer }, { builtPages }] = await Promise.all([
          import("./site-indexer.ts"),
          import("./pages/built-pages.ts"),
        ]);
        const { summary, warnings } = await new SiteIndexer(project, settings).index(
          snapshotReader()(snapshotText),
          builtPages(fileURLToPath(dir)),
          fileURLToPath(new URL(INDEX_FOLDER, dir)),
        );
        for (const warning of warnings) logger.warn(warning);
        for (const line of summary) logger.info(line);
      },
    },
  };
}
