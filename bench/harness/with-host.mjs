import { readerScript } from "../engines/engines.mjs";
import { hostIndex } from "./static-host.mjs";

/** Serves an engine's index for as long as `use` takes. */
export async function withHost({ engine, ...hosting }, use) {
  const host = await hostIndex({ ...hosting, readerScript: readerScript(engine) });
  return use(host).finally(host.close);
}
