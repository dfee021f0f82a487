// `@sitesift/core/integration`: what a generator's plugin needs of the build. It is not published.

// Options. A schema that extends them must be able to name these types in its declarations.
export type { FuseGetFunction, FuseSortFunction, FuseTokenizeFunction } from "fuse.js";
// Making documents of pages and records.
export type { Block, Document, Section } from "../node/documents/document.ts";
export { urlAsWritten, urlOfPath } from "../node/documents/urls.ts";
export type { PageRecord } from "../node/engines/one-file/page-record.ts";
export { parseOptions } from "../node/options/parse-options.ts";
export { type Options, optionsSchema } from "../node/options/schema.ts";
export { htmlFiles, htmlReader, readHtmlFile, unlessBroken } from "../node/plugins/html-pages.ts";
// Indexing them, and serving the index.
export { indexFileKind } from "../node/plugins/index-file-kind.ts";
export { Indexer, type IndexOutcome, indexFolder } from "../node/plugins/indexer.ts";
export { type Outline, outlinePage } from "../node/plugins/outline-page.ts";
export { pdfDocuments } from "../node/plugins/pdf-files.ts";
export { bodySections, RecordReader } from "../node/plugins/records.ts";
// Telling the author what is wrong.
export { didYouMean } from "../node/problems/did-you-mean.ts";
export { InputError } from "../node/problems/input-error.ts";
export { type Findings, type Reporter, reporterInto } from "../node/problems/reporter.ts";
export { INDEX_FOLDER } from "../shared/entry-file.ts";
