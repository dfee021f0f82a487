import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { AstroSettings } from "../options.ts";
import type { Project } from "../project.ts";
import { collectionNames } from "../snapshot/collection-names.ts";
import { RESOLVED_SNAPSHOT_MODULE, SNAPSHOT_MODULE, snapshotModule } from "../snapshot/snapshot-module.ts";
import { prerenders, type VitePlugin } from "../vite.ts";

interface Chunk {
  fileName: string;
  code: string;
  isEntry: boolean;
  imports: string[];
  dynamicImports: string[];
}

interface SnapshotContext {
  project: Project;
  settings: AstroSettings;
  /** A folder of ours that is no part of the output, and from which the site's packages resolve. */
  scratch: URL;
  onSnapshot(text: string): void;
}

/**
 * Has Vite bundle the snapshot's module along with the site, then takes it out of the bundle and runs it. That needs no
 * route, so neither middleware nor a ban on prerendering is in its way, and the output never holds it.
 */
export function snapshotPlugin({ project, settings, scratch, onSnapshot }: SnapshotContext): VitePlugin {
  let reference: string | undefined;
  return {
    name: "sitesift:snapshot",
    apply: "build",
    buildStart() {
      const isWanted = prerenders(this.environment) && collectionNames(project.config).length > 0;
      reference = isWanted
        ? this.emitFile({ type: "chunk", id: SNAPSHOT_MODULE, preserveSignature: "strict" })
        : undefined;
    },
    resolveId: (id) => (id === SNAPSHOT_MODULE ? RESOLVED_SNAPSHOT_MODULE : undefined),
    load: (id) => (id === RESOLVED_SNAPSHOT_MODULE ? snapshotModule(project.config, settings, []) : undefined),
    generateBundle: {
      // Before Astro works out which chunks the server needs.
      order: "pre",
      async handler(_options, bundle) {
        if (reference === undefined) return;
        const chunks = new Map(
          Object.entries(bundle).flatMap(([name, file]) => (file.type === "chunk" ? [[name, file]] : [])),
        );
        const entry = chunks.get(this.getFileName(reference))!;
        const otherEntries = [...chunks.values()].filter((chunk) => chunk.isEntry && chunk !== entry);
        const ours = neededBy([entry], chunks);
        const theirs = neededBy(otherEntries, chunks);
        onSnapshot(await run(entry, ours, scratch));
        for (const chunk of ours) if (!theirs.has(chunk)) delete bundle[chunk.fileName];
      },
    },
  };
}

function neededBy(entries: Chunk[], chunks: Map<string, Chunk>): Set<Chunk> {
  const needed = new Set(entries);
  for (const { imports, dynamicImports } of needed) {
    for (const name of [...imports, ...dynamicImports]) if (chunks.has(name)) needed.add(chunks.get(name)!);
  }
  return needed;
}

async function run(entry: Chunk, chunks: Set<Chunk>, scratch: URL): Promise<string> {
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(path.join(fileURLToPath(scratch), "snapshot-"));
  try {
    writeFileSync(path.join(folder, "package.json"), `{ "type": "module" }`);
    for (const { fileName, code } of chunks) {
      const file = path.join(folder, fileName);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, code);
    }
    const { takeSnapshot } = await import(/* @vite-ignore */ pathToFileURL(path.join(folder, entry.fileName)).href);
    return await takeSnapshot();
  } catch (cause) {
    throw new Error(`Sitesift cannot read the site's collections: ${cause}`, { cause });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
