// `@sitesift/core/integration`: what a generator's plugin needs of the build. It is not published.

// A schema that extends the options must be able to name these in its declarations.
export type { FuseGetFunction, FuseSortFunction, FuseTokenizeFunction } from "fuse.js";
export { FinishedDocuments } from "../node/build/read-documents.ts";
export { type BuildReport, problemLines, summaryLines } from "../node/build/report.ts";
export { refuseUnusable, runBuild } from "../node/build/run-build.ts";
export { contentType } from "../node/cli/serve/content-type.ts";
export type { Document, Section } from "../node/documents/document.ts";
export { isRedirect, parseHtmlPage, zoneRules } from "../node/documents/html/parse-page.ts";
export { scanHtml } from "../node/documents/html/scan-html.ts";
export { groupSections } from "../node/documents/html/sections.ts";
export { checkPageSize, PageError } from "../node/documents/page-error.ts";
export { readsTheSame } from "../node/documents/text.ts";
export { finishDocument } from "../node/documents/to-document.ts";
export { urlAsWritten, urlOfFile, urlOfPath } from "../node/documents/urls.ts";
export { browserFiles } from "../node/engines/browser-files.ts";
export type { MakeFile } from "../node/engines/engine-writer.ts";
export type { PageRecord } from "../node/engines/one-file/page-record.ts";
export { callback } from "../node/options/engine-options.ts";
export { parseOptions } from "../node/options/parse-options.ts";
export { withPathsFrom } from "../node/options/paths.ts";
export { type Options, optionsSchema, type Settings } from "../node/options/schema.ts";
export { isNamedByHash } from "../node/output/file-list.ts";
export { didYouMean } from "../node/problems/did-you-mean.ts";
export { InputError } from "../node/problems/input-error.ts";
export { type Findings, type Reporter, reporterInto } from "../node/problems/reporter.ts";
export { listFiles } from "../node/sources/files/list-files.ts";
export { HTML_FILE } from "../node/sources/files/page-files.ts";
export { readPageBytes } from "../node/sources/files/read-file.ts";
export { decodeHtml } from "../node/sources/html/decode-html.ts";
export { isErrorPage } from "../node/sources/html/html-page.ts";
export { surveySite } from "../node/sources/html/survey-site.ts";
export { recordContent } from "../node/sources/json/record-content.ts";
export { readPdfs } from "../node/sources/pdf/pdf-source.ts";
export { Fields } from "../node/sources/records/fields.ts";
export { recordMetadata } from "../node/sources/records/record-metadata.ts";
export { whyUnpublished } from "../node/sources/records/unpublished.ts";
export { ENTRY_FILE, INDEX_FOLDER } from "../shared/entry-file.ts";
export { primaryLanguage } from "../shared/language-code.ts";

/** The Markdown parser is slow to load, and most sites never need it. */
export const loadMarkdown = () => import("../node/documents/markdown/markdown-to-html.ts");
// The inspector. Give a build a `BuildRecord`, and mount the middleware in the development server.
export { BuildRecord } from "../node/build/build-record.ts";
export type { InspectedBuild } from "../node/inspect/inspection.ts";
export { INSPECTOR_PATH, inspectorMiddleware } from "../node/inspect/inspector-middleware.ts";
