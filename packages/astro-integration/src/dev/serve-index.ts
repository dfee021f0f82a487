import type { IncomingMessage, ServerResponse } from "node:http";
import {
  browserFiles,
  contentType,
  ENTRY_FILE,
  INDEX_FOLDER,
  isNamedByHash,
  urlOfPath,
} from "@sitesift/core/integration";
import type { DevContext, DevIndex } from "./dev-index.ts";

/** Well under the silence after which the client gives up. */
const PATIENCE_MS = 3000;

/** Middleware for `<base>/sitesift/`, and a listener for the file watcher. */
export function serveIndex(context: DevContext) {
  const prefix = urlOfPath(`${INDEX_FOLDER}/`, context.project.config.base);
  let scripts: Map<string, Uint8Array> | undefined;
  let index: Promise<DevIndex> | undefined;

  async function fileNamed(name: string): Promise<Uint8Array | undefined> {
    // Every page loads the overlay's script, and must not wait for the index.
    scripts ??= new Map([...browserFiles("ui"), ...browserFiles(context.settings.engine)]);
    if (scripts.has(name)) return scripts.get(name);
    index ??= import("./dev-index.ts").then(({ DevIndex }) => new DevIndex(context));
    const current = await index;
    if (!isNamedByHash(name) || current.files.size === 0) await current.update();
    return current.files.get(name)?.();
  }

  async function middleware(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
    const name = request.url?.startsWith(prefix) ? request.url.slice(prefix.length).split("?")[0]! : "";
    if (!/^[\w.-]+\.(js|json|bin|txt)$/.test(name)) return next();
    response.setHeader("Content-Type", contentType(name)).setHeader("Cache-Control", "no-store");
    // A large site's first index takes a while, and JSON may start with spaces.
    const heartbeat = name === ENTRY_FILE ? setInterval(() => response.write(" "), PATIENCE_MS) : undefined;
    try {
      const file = await fileNamed(name);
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

  return { middleware, fileChanged: (file: string) => void index?.then((current) => current.fileChanged(file)) };
}
