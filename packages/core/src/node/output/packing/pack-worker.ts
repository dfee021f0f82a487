// The entry of the thread that compresses files.
import { parentPort } from "node:worker_threads";
import { type Bundle, bundle, unbundle } from "./bundle.ts";
import { packContent } from "./pack.ts";

parentPort!.on("message", (files: Bundle) => {
  const packed = bundle(unbundle(files).map(packContent));
  parentPort!.postMessage(packed, [packed.bytes.buffer]);
});
