import { readFile } from "node:fs/promises";
import { type LunrPlugin, stepsOf } from "../../../shared/lunr/analysis.ts";
import { InputError } from "../../problems/input-error.ts";
import { decodeText } from "../../sources/files/decode.ts";
import { evaluateScript } from "../evaluate-script.ts";

const SHAPE = "It must be a JavaScript module with no imports, whose default export takes (builder, { lunr, lang }).";

export interface AuthorPlugin {
  script: Uint8Array;
  run: LunrPlugin;
  /** Names the plug-in in an error that its functions threw. */
  blame(error: unknown): InputError;
}

export async function loadPlugin(file: string): Promise<AuthorPlugin> {
  const refuse = (problem: string, cause?: unknown) => new InputError(`lunr.plugin: ${file} ${problem}`, { cause });
  const saved = await readFile(file).catch((error) => {
    throw refuse(`cannot be read (${error.code}). Check the path.`, error);
  });
  let script: Uint8Array;
  try {
    // Browsers read a module as UTF-8, however it was saved.
    script = Buffer.from(decodeText(saved));
  } catch (error) {
    throw refuse(`cannot be read. ${(error as Error).message}`, error);
  }
  const plugin = await evaluateScript<LunrPlugin>(script).catch((error) => {
    throw refuse(`cannot be loaded (${`${error}`.replace(/"data:[^"]*"/, "it")}). ${SHAPE}`, error);
  });
  if (typeof plugin !== "function") throw refuse(`exports no function. ${SHAPE}`);

  return {
    script,
    blame: (error) => (error instanceof InputError ? error : refuse(`fails: ${error}`, error)),
    run(builder, context) {
      plugin(builder, context);
      const unregistered = stepsOf(builder.searchPipeline).find(({ label }) => !label);
      if (!unregistered) return;
      const name = unregistered.name || "step";
      throw refuse(`searches with an unregistered function. Call lunr.Pipeline.registerFunction(${name}, "${name}").`);
    },
  };
}
