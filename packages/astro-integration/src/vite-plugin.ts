import type { AstroIntegrationLogger, HookParameters } from "astro";
import { serveIndex } from "./dev/serve-index.ts";
import type { AstroSettings } from "./options.ts";
import type { Project } from "./project.ts";
import { SNAPSHOT_MODULE, snapshotModule } from "./snapshot/snapshot-module.ts";

type DevServer = HookParameters<"astro:server:setup">["server"];

const RESOLVED_MODULE = `\0${SNAPSHOT_MODULE}`;

/** Provides the snapshot route's code, and serves the index in the dev server. */
export function vitePlugin(project: Project, settings: AstroSettings, logger: AstroIntegrationLogger) {
  let devServer: DevServer | undefined;

  function forgetModule(): void {
    for (const { moduleGraph } of Object.values(devServer?.environments ?? {})) {
      const module = moduleGraph.getModuleById(RESOLVED_MODULE);
      if (module) moduleGraph.invalidateModule(module);
    }
  }

  function configureServer(server: DevServer) {
    devServer = server;
    const { middleware, fileChanged } = serveIndex({ project, settings, logger, handler: server.middlewares });
    server.watcher.on("all", (event, file) => {
      fileChanged(file);
      if (event !== "change" && /content[./\\]config\.\w+$/.test(file)) forgetModule();
    });
    // Ahead of Astro's own middleware, which strips the base and refuses files under `trailingSlash: "always"`.
    return () => void server.middlewares.stack.unshift({ route: "", handle: middleware });
  }

  const plugin = {
    name: "sitesift",
    enforce: "post" as const,
    resolveId: (id: string) => (id === SNAPSHOT_MODULE ? RESOLVED_MODULE : undefined),
    load: (id: string) => (id === RESOLVED_MODULE ? snapshotModule(project, settings) : undefined),
    configureServer,
  };
  return { plugin, routesChanged: forgetModule };
}
