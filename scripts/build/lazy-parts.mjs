// An esbuild plug-in that compiles `import("./x.ts")` to `importPart("./x-<hash>.js")`, which can try again.
// The source keeps its plain imports, which is what users' own bundlers split `sitesift/client` and `sitesift/ui` by.
import { readFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { init, parse } from "es-module-lexer";
import { transform } from "esbuild";

const RUNTIME = fileURLToPath(new URL("import-part.mjs", import.meta.url));

/** `writePart` bundles a source file, and returns the bundle's URL relative to the script that imports it. */
export function lazyParts(writePart) {
  async function compile({ path: file }) {
    const source = await readFile(file, "utf8");
    if (!source.includes("import(")) return undefined;
    // Types go first, since `typeof import("./x.ts")` loads nothing.
    const { code } = await transform(source, { loader: "ts", sourcefile: file });
    const helper = code.includes("lazyScript(") ? "importTimedPart" : "importPart";
    let contents = `import { ${helper} } from ${JSON.stringify(RUNTIME)};\n`;
    let copied = 0;
    for (const { specifier, start, end } of await lazyImportsIn(code)) {
      const url = await writePart(path.resolve(path.dirname(file), specifier));
      contents += `${code.slice(copied, start)}${helper}(${JSON.stringify(url)})`;
      copied = end;
    }
    return { contents: contents + code.slice(copied), loader: "js" };
  }
  return { name: "lazy-parts", setup: (plugin) => plugin.onLoad({ filter: /\.ts$/ }, compile) };
}

/** Each `import()` of a relative path, with the offsets of the whole expression. */
async function lazyImportsIn(code) {
  await init;
  const [imports] = parse(code);
  return imports
    .filter(({ d: dynamicAt, n: specifier }) => dynamicAt >= 0 && specifier?.startsWith("."))
    .map(({ n: specifier, ss: start, se: end }) => ({ specifier, start, end }));
}
