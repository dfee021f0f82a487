import { createLanguage, type Language, type LanguageParts } from "../../../shared/analysis/language.ts";
import type { Column } from "../../../shared/columns.ts";
import {
  bucketFile,
  bucketOf,
  hashAt,
  type LanguageTable,
  placeOf,
  type Rules,
  shardFile,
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
const KEPT_BUCKETS = 200;

export async function openIndex(folder: IndexFolder, lang: string, given: LanguageTable | string): Promise<Index> {
  const read = folder.unpacked;
  const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
  const jsonOf = (bytes: Uint8Array) => JSON.parse(textOf(bytes));
  const parsed = remember(KEPT_SHARDS, (name: string) => read(name, jsonOf));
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

  const readShard = <T>(kind: "w" | "p", at: number, decode: (bytes: Uint8Array) => T | Promise<T>) => {
    const [file, part] = placeOf(at, table.shardsPerFile);
    return read(shardFile(kind, lang, bounds[at - (part ?? 0)]!, hashAt(table.shards, file)), decode, part);
  };
  const bucket = remember(KEPT_BUCKETS, (at: number) => {
    const [file, part] = placeOf(at, table.bucketsPerFile);
    return read(bucketFile(lang, file, hashAt(table.passages, Math.floor(file / table.group))), jsonOf, part);
  });
  const shard = remember(KEPT_SHARDS, (at: number) =>
    readShard("w", at, (bytes) => decodeWords(bytes, language.key, at)),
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
      const positions = readShard("p", at, async (bytes) => decodePositions(bytes, await words.catch(() => [])));
      return (await Promise.all([words, positions]))[1];
    }),
    summary: remember(KEPT_SHARDS, (prefix: string) =>
      read(summaryFile(lang, prefix, bounds, table), (bytes) => decodeWords(bytes, language.key)),
    ),
    passage: async (page, passage) => (await bucket(bucketOf(page, passage, table.buckets)))[passageKey(page, passage)],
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
