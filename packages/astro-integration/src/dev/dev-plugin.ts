import type { AstroIntegrationLogger } from "astro";
import type { AstroSettings } from "../options.ts";
import { isPrerenderedPage, type Project } from "../project.ts";
import { RESOLVED_SNAPSHOT_MODULE, SNAPSHOT_MODULE, snapshotModule } from "../snapshot/snapshot-module.ts";
import type { DevServer, VitePlugin } from "../vite.ts";
import { serveIndex } from "./serve-index.ts";

/** Provides the snapshot route's code, and serves the index in the dev server. */
export function devPlugin(project: Project, settings: AstroSettings, logger: AstroIntegrationLogger): VitePlugin {
  let loadedCode: string | undefined;
  let stop: (() => void) | undefined;

  function currentCode(): string {
    const dynamicRoutes = project.routes.filter((route) => isPrerenderedPage(route) && route.params.length > 0);
    return snapshotModule(project.config, settings, dynamicRoutes);
  }

  function load(id: string): string | undefined {
    if (id !== RESOLVED_SNAPSHOT_MODULE) return undefined;
    loadedCode = currentCode();
    return loadedCode;
  }

  function configureServer({ environments, middlewares, watcher }: DevServer) {
    function refreshSnapshotRoute(): void {
      if (loadedCode === currentCode()) return;
      for (const { moduleGraph } of Object.values(environments)) {
        const module = moduleGraph.getModuleById(RESOLVED_SNAPSHOT_MODULE);
        if (module) moduleGraph.invalidateModule(module);
      }
    }
    const index = serveIndex({ project, settings, logger, handler: middlewares, refreshSnapshotRoute });
    watcher.on("all", (_event, file) => index.fileChanged(file));
    stop = index.stop;
    // Ahead of Astro's own middleware, which strips the base and refuses files under `trailingSlash: "always"`.
    return () => void middlewares.stack.unshift({ route: "", handle: index.middleware });
  }

  const resolveId = (id: string) => (id === SNAPSHOT_MODULE ? RESOLVED_SNAPSHOT_MODULE : undefined);
  return { name: "sitesift:dev", enforce: "post", resolveId, load, configureServer, buildEnd: () => stop?.() };
}
