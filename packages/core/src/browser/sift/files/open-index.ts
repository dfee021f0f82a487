import { createLanguage, type Language, type LanguageParts } from "../../../shared/analysis/language.ts";
import type { Column } from "../../../shared/columns.ts";
import type { Entry } from "../../../shared/entry-file.ts";
import { primaryLanguage } from "../../../shared/language-code.ts";
import {
  bucketFile,
  bucketOf,
  hashAt,
  type LanguageTable,
  placeOf,
  type Rules,
  type SiftIndex,
  shardFile,
  summaryFile,
} from "../../../shared/sift/layout.ts";
import { hasHeader, type Passage, passageKey, sectionsOf } from "../../../shared/sift/passage.ts";
import { weightsOf } from "../../../shared/sift/postings.ts";
import type { IndexFolder } from "../../client/engine.ts";
import { lazyScript } from "../../client/lazy-script.ts";
import { remember } from "../../client/remember.ts";
import { decodePositions, decodeWords, type Positions, type Word } from "./decode-shard.ts";
import type { IndexFormat } from "./index-format.ts";
import { type PageTraits, pageTraits } from "./page-traits.ts";

/** One language of a sift index: its files, fetched on need, decoded, and kept within a bound. */
export interface Index {
  /** The version of its format. */
  version: number;
  format: IndexFormat;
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
  /** Whether a passage has come, and whether it has come or is on its way. */
  hasPassage(page: number, passage: number): boolean;
  hasAskedFor(page: number, passage: number): boolean;
  column(field: string): Promise<Column>;
  traits(): Promise<PageTraits>;
  text(name: string): Promise<string>;
  json<T>(name: string): Promise<T>;
}

const KEPT_SHARDS = 48;
const KEPT_BUCKETS = 200;

const loadFormat1 = lazyScript((_query) => import("../format-1/format.ts"));

export async function openIndex(folder: IndexFolder, entry: Entry<SiftIndex>, edition: string): Promise<Index> {
  const lang = primaryLanguage(edition);
  const format: IndexFormat = entry.version === 1 ? (await loadFormat1()).format : { createLanguage, weightsOf };
  const given = entry.index[edition]!;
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
  const language = format.createLanguage(lang, {
    ...table,
    stemmer: (word, lightly) => stem?.(word, lightly) ?? word,
    hook,
    wordMap: rules?.wordMap,
  });
  const decoding = { keyOf: language.key, weightsOf: format.weightsOf };

  const readShard = <T>(kind: "w" | "p", at: number, decode: (bytes: Uint8Array) => T | Promise<T>) => {
    const [file, part] = placeOf(at, table.shardsPerFile);
    return read(shardFile(kind, lang, bounds[at - (part ?? 0)]!, hashAt(table.shards, file)), decode, part);
  };
  const bucket = remember(KEPT_BUCKETS, (at: number) => {
    const [file, part] = placeOf(at, table.bucketsPerFile);
    return read(bucketFile(lang, file, hashAt(table.passages, Math.floor(file / table.group))), jsonOf, part);
  });
  const storedPassage = async (page: number, number: number): Promise<Passage> =>
    (await bucket(bucketOf(page, number, table.buckets)))[passageKey(page, number)];
  const shard = remember(KEPT_SHARDS, (at: number) => readShard("w", at, (bytes) => decodeWords(bytes, decoding, at)));
  const column = remember(KEPT_SHARDS, async (name?: string) => (name ? withoutGaps(await parsed(name)) : []));
  const traits = remember(1, async (name?: string) => pageTraits(await column(name)));

  return {
    version: entry.version,
    format,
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
      read(summaryFile(lang, prefix, bounds, table), (bytes) => decodeWords(bytes, decoding)),
    ),
    async passage(page, number) {
      const passage = await storedPassage(page, number);
      if (hasHeader(passage)) return passage;
      const [url, title, meta] = await storedPassage(page, 0);
      return [url, title, meta, ...sectionsOf(passage)];
    },
    hasPassage: (page, number) => bucket.isReady(bucketOf(page, number, table.buckets)),
    hasAskedFor: (page, number) => bucket.has(bucketOf(page, number, table.buckets)),
    column: (field) => column(table.columns.find(([name]) => name === field)?.[1]),
    traits: () => traits(table.boosts),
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
