// The entry of the thread that compresses files.
import { parentPort } from "node:worker_threads";
import { type Bundle, bundle, unbundle } from "./bundle.ts";
import { pack } from "./pack.ts";

parentPort!.on("message", (files: Bundle) => {
  const packed = bundle(unbundle(files).map(pack));
  parentPort!.postMessage(packed, [packed.bytes.buffer]);
});
