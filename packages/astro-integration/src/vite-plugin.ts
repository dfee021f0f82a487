import type { AstroIntegrationLogger, HookParameters } from "astro";
import { serveIndex } from "./dev/serve-index.ts";
import type { AstroSettings } from "./options.ts";
import type { Project } from "./project.ts";
import { SNAPSHOT_MODULE, snapshotModule } from "./snapshot/snapshot-module.ts";

type DevServer = HookParameters<"astro:server:setup">["server"];

const RESOLVED_MODULE = `\0${SNAPSHOT_MODULE}`;

/** Provides the snapshot route's code, and serves the index in the dev server. */
export function vitePlugin(project: Project, settings: AstroSettings, logger: AstroIntegrationLogger) {
  let loadedCode: string | undefined;

  function load(id: string): string | undefined {
    if (id !== RESOLVED_MODULE) return undefined;
    loadedCode = snapshotModule(project, settings);
    return loadedCode;
  }

  function configureServer({ environments, middlewares, watcher }: DevServer) {
    function refreshSnapshotRoute(): void {
      if (loadedCode === snapshotModule(project, settings)) return;
      for (const { moduleGraph } of Object.values(environments)) {
        const module = moduleGraph.getModuleById(RESOLVED_MODULE);
        if (module) moduleGraph.invalidateModule(module);
      }
    }
    const index = serveIndex({ project, settings, logger, handler: middlewares, refreshSnapshotRoute });
    watcher.on("all", (_event, file) => index.fileChanged(file));
    // Ahead of Astro's own middleware, which strips the base and refuses files under `trailingSlash: "always"`.
    return () => void middlewares.stack.unshift({ route: "", handle: index.middleware });
  }

  const resolveId = (id: string) => (id === SNAPSHOT_MODULE ? RESOLVED_MODULE : undefined);
  return { name: "sitesift", enforce: "post" as const, resolveId, load, configureServer };
}
