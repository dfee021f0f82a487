import type { IncomingMessage, ServerResponse } from "node:http";
import {
  INDEX_FOLDER,
  type IndexOutcome,
  indexFileKind,
  inspectorMiddleware,
  urlOfPath,
} from "@sitesift/core/integration";
import type { DevContext, DevIndex } from "./dev-index.ts";

/** Well under the silence after which the client gives up. */
const PATIENCE_MS = 3000;

/** Middleware for `<base>/sitesift/` and the inspector, and a listener for the file watcher. */
export function serveIndex(context: DevContext) {
  const prefix = urlOfPath(`${INDEX_FOLDER}/`, context.project.config.base);
  let index: Promise<DevIndex> | undefined;

  async function outcome(mustBeFresh: boolean, waitMs?: number): Promise<IndexOutcome | undefined> {
    index ??= import("./dev-index.ts").then(({ DevIndex }) => new DevIndex(context));
    const current = await index;
    if (mustBeFresh || !current.outcome) await current.update(waitMs);
    return current.outcome;
  }

  const serveInspector = inspectorMiddleware(async () => (await outcome(true))?.inspected);

  async function middleware(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
    const name = request.url?.startsWith(prefix) ? request.url.slice(prefix.length).split("?")[0]! : "";
    if (!/^[\w.-]+\.(js|json|bin|txt)$/.test(name)) return serveInspector(request, response, next);
    // Every page loads the overlay's script, which is ready made and must not wait for the index.
    const { contentType, isImmutable, readyMade } = indexFileKind(name);
    response.setHeader("Content-Type", contentType).setHeader("Cache-Control", "no-store");
    // The first index may take a while, and both JSON and scripts may start with spaces.
    const heartbeat = isImmutable ? undefined : setInterval(() => response.write(" "), PATIENCE_MS);
    // An import hears no heartbeat, so a script cannot wait long for pages.
    const waitMs = name.endsWith(".js") ? PATIENCE_MS : undefined;
    try {
      const file = readyMade ?? (await outcome(!isImmutable, waitMs))?.files.get(name)?.();
      response.statusCode = file ? 200 : 404;
      response.end(file);
    } catch (error) {
      context.logger.error(error instanceof Error ? error.message : String(error));
      response.statusCode = 500;
      response.end();
    } finally {
      clearInterval(heartbeat);
    }
  }

  return {
    middleware,
    fileChanged: (file: string) => void index?.then((current) => current.fileChanged(file)),
    stop: () => void index?.then((current) => current.stop()),
  };
}
