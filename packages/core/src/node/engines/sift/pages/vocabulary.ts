import type { Language } from "../../../../shared/analysis/language.ts";
import { detached } from "../../../documents/detached.ts";
import { ChunkTable } from "./chunk-table.ts";
import { Occurrences } from "./occurrences.ts";

/** V8 copies a shorter substring by itself. */
const SHORTEST_VIEW = 13;

/** The spellings of one language, numbered as they are met, and the tables that go by those numbers. */
export class Vocabulary {
  readonly spellings: string[] = [];
  readonly chunks: ChunkTable;
  readonly occurrences = new Occurrences();
  private readonly ids = new Map<string, number>();

  constructor(readonly language: Language) {
    this.chunks = new ChunkTable(language, (spelling) => this.idOf(spelling));
  }

  idOf(spelling: string): number {
    let id = this.ids.get(spelling);
    if (id === undefined) {
      id = this.spellings.push(spelling.length < SHORTEST_VIEW ? spelling : detached(spelling)) - 1;
      this.ids.set(this.spellings[id]!, id);
    }
    return id;
  }
}
