import { createLanguage, type Language, type LanguageParts } from "../../../shared/analysis/language.ts";
import type { Column } from "../../../shared/columns.ts";
import {
  bucketFile,
  bucketOf,
  hashAt,
  type LanguageTable,
  type Rules,
  shardFile,
  shardsOfPrefix,
  summaryFile,
} from "../../../shared/sift/layout.ts";
import { type Passage, passageKey } from "../../../shared/sift/passage.ts";
import type { IndexFolder } from "../../client/engine.ts";
import { remember } from "../../client/remember.ts";
import { decodePositions, decodeWords, type Positions, type Word } from "./decode-shard.ts";

/** One language of a sift index: its files, fetched on need, decoded, and kept within a bound. */
export interface Index {
  table: LanguageTable;
  /** The first key of each shard. */
  bounds: string[];
  rules: Rules | undefined;
  /** Its `root` is right once `stemmer()` has resolved. */
  language: Language;
  stemmer(): Promise<unknown>;
  shard(shard: number): Promise<Word[]>;
  positions(shard: number): Promise<Positions>;
  summary(prefix: string): Promise<Word[]>;
  passage(page: number, passage: number): Promise<Passage>;
  column(field: string): Promise<Column>;
  boosts(): Promise<Column>;
  text(name: string): Promise<string>;
  json<T>(name: string): Promise<T>;
}

const KEPT_SHARDS = 48;
const KEPT_FILES = 200;

export async function openIndex(folder: IndexFolder, lang: string, given: LanguageTable | string): Promise<Index> {
  const read = folder.unpacked;
  const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
  const parsed = remember(KEPT_FILES, (name: string) => read(name, (bytes) => JSON.parse(textOf(bytes))));
  const script = async <T>(name?: string) => (name ? (await folder.module<{ default: T }>(name)).default : undefined);

  const table: LanguageTable = typeof given === "string" ? await parsed(given) : given;
  const bounds = table.bounds.split(" ");
  const [hook, rules] = await Promise.all([
    script<LanguageParts["hook"]>(table.hook),
    table.rules && parsed(table.rules),
  ]);
  // The stemmer travels beside the first shards: finding them takes only a word's key.
  let stem: LanguageParts["stemmer"];
  const stemmer = async () => {
    stem = await script(table.stemmer);
  };
  const language = createLanguage(lang, { stemmer: (word) => stem?.(word) ?? word, hook, wordMap: rules?.wordMap });

  const fileOf = (kind: "w" | "p", at: number) => shardFile(kind, lang, bounds[at]!, hashAt(table.shards, at));
  const shard = remember(KEPT_SHARDS, (at: number) =>
    read(fileOf("w", at), (bytes) => decodeWords(bytes, language.key, at)),
  );
  const column = remember(KEPT_SHARDS, async (name?: string) => (name ? withoutGaps(await parsed(name)) : []));

  return {
    table,
    bounds,
    rules,
    language,
    shard,
    stemmer,
    positions: remember(KEPT_SHARDS, async (at: number) => {
      const words = shard(at);
      const positions = read(fileOf("p", at), async (bytes) => decodePositions(bytes, await words.catch(() => [])));
      return (await Promise.all([words, positions]))[1];
    }),
    summary: remember(KEPT_SHARDS, (prefix: string) =>
      read(summaryFile(lang, prefix, hashAt(table.shards, ...shardsOfPrefix(bounds, prefix))), (bytes) =>
        decodeWords(bytes, language.key),
      ),
    ),
    async passage(page, passage) {
      const bucket = bucketOf(page, passage, table.buckets);
      const passages = await parsed(bucketFile(lang, bucket, hashAt(table.passages, Math.floor(bucket / table.group))));
      return passages[passageKey(page, passage)];
    },
    column: (field) => column(table.columns.find(([name]) => name === field)?.[1]),
    boosts: () => column(table.boosts),
    text: remember(KEPT_SHARDS, (name: string) => read(name, textOf)),
    json: parsed,
  };
}

function withoutGaps(column: Column): Column {
  return column.map(([value, gaps]) => {
    const pages: number[] = [];
    for (const gap of gaps) pages.push((pages.at(-1) ?? 0) + gap);
    return [value, pages];
  });
}
