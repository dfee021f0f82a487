// The script that holds Fuse. It runs as a worker, or is imported where there can be none.

import type { Reply, Request } from "./messages.ts";
import { createService, type FuseService } from "./service.ts";

export { createService };

let service: FuseService;

async function answer([, name, values]: Request): Promise<unknown> {
  if (name !== "start") return Reflect.apply(service[name], service, values);
  const [functions] = values as [url?: string];
  service = createService(functions && (await import(/* @vite-ignore */ functions)).default);
}

// The author's own worker may import this too, and its messages are not ours.
if ("DedicatedWorkerGlobalScope" in globalThis && self.name === "sitesift") {
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    const reply = await answer(data).then(
      (value): Reply => [data[0], value],
      (error): Reply => [data[0], undefined, `Fuse failed: ${error}`],
    );
    postMessage(reply);
  };
}
