// The `client.js` that lies beside a sift index.
import { clientWith } from "../client/create-client.ts";
import type { Client, ClientOptions } from "../client/types.ts";
import { engine } from "./engine.ts";

export function createClient(options?: ClientOptions): Client {
  return clientWith(engine, new URL(".", import.meta.url), options);
}
