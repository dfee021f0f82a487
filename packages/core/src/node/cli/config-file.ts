import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseOptions } from "../options/parse-options.ts";
import type { Options } from "../options/schema.ts";
import { explainFileError } from "../problems/file-error.ts";
import { InputError } from "../problems/input-error.ts";

const CONFIG_FILES = ["ts", "mts", "js", "mjs", "cjs", "json"].map((extension) => `sitesift.config.${extension}`);

export function findConfigFile(): string | undefined {
  const found = CONFIG_FILES.filter((name) => existsSync(name));
  if (found.length > 1) throw new InputError(`Found ${found.join(" and ")}. Keep one, or choose with --config.`);
  return found[0];
}

/** The options in a config file, checked, with its paths made absolute. */
export async function readConfigFile(file: string): Promise<Options> {
  try {
    const bytes = readFileSync(file);
    const options = /\.json$/i.test(file) ? parseJson(bytes) : await importDefault(path.resolve(file));
    parseOptions(options);
    return withPathsFrom(path.dirname(file), options as Options);
  } catch (error) {
    const explained = explainFileError(error, file);
    if (explained !== error) throw explained;
    throw new InputError(`${file}: ${error instanceof Error ? error.message : error}`, { cause: error });
  }
}

function parseJson(bytes: Uint8Array): unknown {
  return JSON.parse(new TextDecoder().decode(bytes));
}

// Jiti runs TypeScript on Node 20, and either module style whatever the nearest package.json says.
async function importDefault(file: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const exported = await createJiti(file, { fsCache: false }).import(file, { default: true });
  if (
    typeof exported === "object" &&
    exported !== null &&
    !("__esModule" in exported) &&
    !(Symbol.toStringTag in exported)
  )
    return exported;
  throw new InputError("It exports no options. Write: export default { … }");
}

function withPathsFrom(folder: string, options: Options): Options {
  const resolve = (file: string | undefined) => file && path.resolve(folder, file);
  return { ...options, out: resolve(options.out), analysisHook: resolve(options.analysisHook) };
}
