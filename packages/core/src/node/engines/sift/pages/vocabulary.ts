import type { Language } from "../../../../shared/analysis/language.ts";
import { ChunkTable } from "./chunk-table.ts";
import { Occurrences } from "./occurrences.ts";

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
      id = this.spellings.push(detached(spelling)) - 1;
      this.ids.set(this.spellings[id]!, id);
    }
    return id;
  }
}

/** V8 keeps a long substring as a view, which would hold its whole page in memory. */
function detached(text: string): string {
  return text.length < 13 ? text : JSON.parse(JSON.stringify(text));
}
