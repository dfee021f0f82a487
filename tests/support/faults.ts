import path from "node:path";
import { pathToFileURL } from "node:url";
import { tempFolder } from "./site.ts";

/** Node flags that run `code` before the program. It may replace functions of `fs` and `os`. */
export function preloading(code) {
  const folder = tempFolder({
    "fault.mjs": `import fs from "node:fs";
      import os from "node:os";
      import { syncBuiltinESMExports } from "node:module";
      ${code}
      syncBuiltinESMExports();`,
  });
  return ["--import", pathToFileURL(path.join(folder, "fault.mjs")).href];
}

/** Node flags that run `code` before each call of a file system function. It sees `args`, and `calls` so far. */
export function beforeCall(call, code) {
  return preloading(`
    const real = fs.${call};
    let calls = 0;
    fs.${call} = (...args) => {
      calls++;
      ${code}
      return real(...args);
    };`);
}

export function killedBefore(call, condition) {
  return beforeCall(call, `if (${condition}) process.kill(process.pid, "SIGKILL");`);
}
