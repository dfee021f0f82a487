import { addTo } from "@sitesift/core/shared";
import type { SnapshotEntry } from "../snapshot/snapshot.ts";
import { lettersOf } from "./wording.ts";

/** Finds entries by the last part of a path: by their id, slug or title. */
export class EntryNames {
  readonly #entries = new Map<string, SnapshotEntry[]>();

  constructor(entries: SnapshotEntry[], titleOf: (entry: SnapshotEntry) => string | undefined) {
    for (const entry of entries) {
      const paths = [entry.id, entry.slug, entry.data.slug].filter((path) => typeof path === "string");
      const title = titleOf(entry);
      const names = new Set([...paths.map(lastPart), ...(title ? [lettersOf(title)] : [])]);
      for (const name of names) addTo(this.#entries, name, entry);
    }
  }

  atPath(path: string): SnapshotEntry[] {
    return this.#entries.get(lastPart(path)) ?? [];
  }

  titled(title: string): SnapshotEntry[] {
    return this.#entries.get(lettersOf(title)) ?? [];
  }
}

function lastPart(path: string): string {
  const bare = path.replace(/\.(md|mdx|mdoc)$/, "").replace(/(^|\/)index$/, "");
  return lettersOf(bare.split("/").at(-1)!);
}
