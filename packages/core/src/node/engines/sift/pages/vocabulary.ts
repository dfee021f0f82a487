import type { Language } from "../../../../shared/analysis/language.ts";
import type { Token } from "../../../../shared/analysis/tokenize.ts";
import { Tally } from "./tally.ts";

export interface ChunkToken extends Pick<Token, "kind" | "start" | "position"> {
  tally: Tally;
  /** How much of the text this token stands for, in words: a part is less than one, a compound more. */
  size: number;
}

/** The tokens of a run of text without spaces, and how many positions they take. */
export interface Chunk {
  tokens: ChunkToken[];
  positions: number;
}

const MAX_CACHED_CHUNKS = 200_000;
const MAX_CACHED_LENGTH = 40;

/** The spellings of one language. No token spans a space, so each distinct chunk is analysed only once. */
export class Vocabulary {
  readonly tallies: Tally[] = [];
  private readonly bySpelling = new Map<string, Tally>();
  private readonly chunks = new Map<string, Chunk>();

  constructor(readonly language: Language) {}

  tally(spelling: string): Tally {
    let tally = this.bySpelling.get(spelling);
    if (!tally) {
      tally = new Tally(this.tallies.length, detached(spelling));
      this.tallies.push(tally);
      this.bySpelling.set(tally.spelling, tally);
    }
    return tally;
  }

  chunk(text: string): Chunk {
    let chunk = this.chunks.get(text);
    if (!chunk) {
      chunk = this.analyse(text);
      if (this.chunks.size === MAX_CACHED_CHUNKS) this.chunks.clear();
      if (text.length <= MAX_CACHED_LENGTH) this.chunks.set(detached(text), chunk);
    }
    return chunk;
  }

  private analyse(text: string): Chunk {
    const all = this.language.tokens(text);
    let word: Token | undefined;
    const tokens = all.map((token, at) => {
      const { kind, spelling, start, position } = token;
      if (kind === "word") word = token;
      return { kind, start, position, tally: this.tally(spelling), size: sizeOf(all, at, word) };
    });
    return { tokens, positions: (all.at(-1)?.position ?? -1) + 1 };
  }
}

function sizeOf(tokens: Token[], at: number, word: Token | undefined): number {
  const { kind, start, end } = tokens[at]!;
  if (kind === "word") return 1;
  if (kind === "part") return Math.min(0.8, (end - start) / (word ? word.end - word.start : Number.POSITIVE_INFINITY));
  let words = 0;
  for (let next = at + 1; (tokens[next]?.start ?? end) < end; next++) if (tokens[next]!.kind === "word") words++;
  return words;
}

/** V8 keeps a long substring as a view, which would hold its whole page in memory. */
function detached(text: string): string {
  return text.length < 13 ? text : JSON.parse(JSON.stringify(text));
}
