import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import type { AstroSettings } from "./options.ts";
import { INDEX_FOLDER, type Project, pageRoutes } from "./project.ts";
import { SNAPSHOT_PATH, snapshotReader } from "./snapshot/snapshot.ts";
import { vitePlugin } from "./vite-plugin.ts";

export const NAME = "sitesift";

export function createIntegration(settings: AstroSettings): AstroIntegration {
  const project = { routes: [] } as unknown as Project;
  let routesChanged = () => {};
  let snapshotText: string | undefined;

  return {
    name: NAME,
    hooks: {
      "astro:config:setup"({ config, injectRoute, updateConfig, logger }) {
        project.config = config;
        const entrypoint = new URL("../components/snapshot-route.js", import.meta.url);
        injectRoute({ pattern: `/${SNAPSHOT_PATH}`, entrypoint, prerender: true });
        const vite = vitePlugin(project, settings, logger);
        routesChanged = vite.routesChanged;
        updateConfig({ vite: { plugins: [vite.plugin] } });
      },

      "astro:config:done"({ config }) {
        project.config = config;
      },

      "astro:routes:resolved"({ routes }) {
        project.routes = pageRoutes(routes, project.config.root);
        routesChanged();
      },

      // The snapshot holds drafts too, so it goes before an adapter or another integration sees the output.
      "astro:build:generated"({ dir }) {
        const file = new URL(SNAPSHOT_PATH, dir);
        snapshotText = existsSync(file) ? readFileSync(file, "utf8") : undefined;
        rmSync(file, { force: true });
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
