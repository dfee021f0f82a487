import type { LanguageTable, SiftIndex } from "../../../shared/sift/layout.ts";
import type { PageHeader } from "../../../shared/sift/passage.ts";

import { detached } from "../../documents/detached.ts";

import type { Document } from "../../documents/document.ts";
import type { Standing, Standings } from "../../site/standing.ts";
import type { CreateWriter, EngineContext, FileSink } from "../engine-writer.ts";
import { resultMeta } from "../page-fields.ts";
import { putData } from "../put-hashed.ts";
import { findAliases, lexiconOf } from "./aliases/find-aliases.ts";
import { writeFallbacks } from "./aliases/write-fallbacks.ts";
import { indicFoldsFor } from "./languages/indic.ts";
import { type Analysis, loadAnalysis } from "./load-analysis.ts";
import { type AnalysedPage, analysePage } from "./pages/analyse-page.ts";
import { creditLinks } from "./pages/credit-links.ts";
import { fieldWeights, halfFrequency } from "./pages/field-weights.ts";
import { withPageIds } from "./pages/page-ids.ts";
import { passageStore } from "./pages/passage-store.ts";
import { Vocabulary } from "./pages/vocabulary.ts";
import { writePassages } from "./passages/write-passages.ts";
import { withOpenCompounds } from "./spelling/open-compounds.ts";
import { writeWordLists } from "./spelling/write-word-lists.ts";
import { fillerKeys, skippedKeys, withoutPhrasePositions, writePhraseFiles } from "./words/common-words.ts";
import { cutShards } from "./words/cut-shards.ts";
import { aliasEntries, fillShards } from "./words/fill-shards.ts";
import { byKey, invert } from "./words/invert.ts";
import { writeShards } from "./words/write-shards.ts";
import { writeSummaries } from "./words/write-summaries.ts";
import { writeColumns } from "./write-columns.ts";

// Hosts cap a deploy's files. These stay under 10,000 in all, with positions and about one summary to each shard file.
const MAX_BUCKET_FILES = 6144;
const MAX_SHARD_FILES = 1150;
const MAX_WORD_LISTS = 300;

/** Up to this size, the entry file holds every language's table; beyond it, only the main one's. */
const MAX_INLINE_TABLES = 8000;

type Page = AnalysedPage & Omit<Document, "sections">;

/** What a dev server keeps of one language between builds. */
interface LanguageState {
  vocabulary: Vocabulary;
  analysed: WeakMap<Document, AnalysedPage>;
}

export const createWriter: CreateWriter = async (context) => {
  const analysis = await loadAnalysis(context.settings);
  const weights = fieldWeights(context.settings.weights);
  // A dev server keeps its pages beyond one build, and so beyond the spool.
  const store = passageStore(context.cache ? undefined : context.putAside);
  const states = (context.cache ?? new Map()) as Map<string, LanguageState>;
  const languages = new Map<string, Page[]>();

  async function analyse(document: Document, lang: string, keep: boolean): Promise<AnalysedPage> {
    const stateKey = `sift:${lang}`;
    if (!states.has(stateKey)) {
      states.set(stateKey, { vocabulary: new Vocabulary(await analysis.language(lang)), analysed: new WeakMap() });
    }
    const { vocabulary, analysed } = states.get(stateKey)!;
    const page = analysed.get(document) ?? analysePage(document, vocabulary, weights, store);
    if (keep) analysed.set(document, page);
    return page;
  }

  return {
    async foresee(document, lang) {
      // The author's hook must not see a page under a language that may be the wrong one.
      if (!context.settings.analysisHook) await analyse(document, lang, true);
    },

    async add(document, lang) {
      const page = await analyse(document, lang, !!context.cache);
      const { sections: _text, ...fields } = document;
      if (!languages.has(lang)) languages.set(lang, []);
      languages.get(lang)!.push({ ...detached(fields), ...page });
    },

    async finish(files, order, standings) {
      const total = [...languages.values()].reduce((sum, pages) => sum + pages.length, 0);
      const tables: [string, LanguageTable][] = [];
      for (const lang of order) {
        const pages = languages.get(lang)!;
        const { vocabulary } = states.get(`sift:${lang}`)!;
        const share = pages.length / total;
        tables.push([lang, await writeLanguage(pages, vocabulary, { ...context, analysis, files, share, standings })]);
      }
      return indexOf(tables, files);
    },
  };
};

interface LanguageContext extends EngineContext {
  analysis: Analysis;
  files: FileSink;
  standings: Standings;
  /** The language's share of the site's pages, and so of the cap on files. */
  share: number;
}

async function writeLanguage(
  unnumbered: Page[],
  vocabulary: Vocabulary,
  { settings, analysis, files, share, standings, onNumbered }: LanguageContext,
): Promise<LanguageTable> {
  const { language } = vocabulary;
  const lang = language.code;
  const pages = withPageIds(
    unnumbered.map((page) => {
      const standing = standings.get(page.url);
      return {
        ...page,
        ...creditLinks(page, standing?.links ?? [], vocabulary),
        standing,
        header: headerOf(page, standing),
      };
    }),
  );
  onNumbered?.(pages);
  const passages = await writePassages(pages, { lang, files, maxFiles: MAX_BUCKET_FILES * share });
  const whole = withOpenCompounds(invert(pages, vocabulary));
  const phrases = await writePhraseFiles(whole, pages.length, files);
  const terms = whole.map((term) => withoutPhrasePositions(term, phrases));
  const lexicon = lexiconOf(terms, language);
  const titles = pages.map(([id, { title }]): [number, string] => [id, title]);
  const aliases = aliasEntries(await findAliases(lexicon, titles), lexicon);
  const titleKeys = titles.flatMap(([, title]) => language.tokens(title).map(({ spelling }) => language.key(spelling)));
  const cuts = cutShards([...terms, ...aliases].sort(byKey), titleKeys, MAX_SHARD_FILES * share);
  const shards = await writeShards(fillShards(terms, aliases, lexicon, cuts.bounds), cuts, lang, files);
  const idSpace = pages.at(-1)![0] + 1;
  return {
    pages: pages.length,
    halfFrequency: halfFrequency(unnumbered.map(({ length }) => length)),
    ...shards,
    summaries: await writeSummaries(terms, { lang, bounds: cuts.bounds, shards, idSpace, files }),
    common: skippedKeys(terms, pages.length),
    phrases,
    ...passages,
    lists: await writeWordLists(terms, language, files, MAX_WORD_LISTS * share),
    ...(await writeFallbacks(lexicon, files)),
    ...(await writeColumns(pages, { ...settings, files })),
    ...(await analysis.write(lang, files)),
    asking: [...new Set([...language.questionWords, ...fillerKeys(terms, pages.length)])].join(" ") || undefined,
    folds: indicFoldsFor(terms),
    regex: settings.regex,
  };
}

function headerOf(page: Page, standing: Standing | undefined): PageHeader {
  return [page.url, page.title, resultMeta(page, standing) as PageHeader[2]];
}

async function indexOf(tables: [lang: string, table: LanguageTable][], files: FileSink): Promise<SiftIndex> {
  const allFit = JSON.stringify(tables).length <= MAX_INLINE_TABLES;
  const entries = tables.map(async ([lang, table], at) => [
    lang,
    allFit || at === 0 ? table : await putData(files, "table", JSON.stringify(table)),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}
