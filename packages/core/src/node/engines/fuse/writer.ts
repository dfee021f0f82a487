import Fuse from "fuse.js";
import type { FuseScripts } from "../../../shared/fuse/options.ts";
import type { Document } from "../../documents/document.ts";
import { InputError } from "../../problems/input-error.ts";
import { browserFile } from "../browser-files.ts";
import type { CreateWriter } from "../engine-writer.ts";
import { byUrl } from "../flat-document.ts";
import { libraryWriter } from "../one-file/library-writer.ts";
import { type PageRecord, pageRecord } from "../one-file/page-record.ts";
import { putScript } from "../put-hashed.ts";
import { functionsScript } from "./functions-script.ts";
import { keysToIndex, resolveOptions } from "./resolve-options.ts";

export const createWriter: CreateWriter = async (context) => {
  const options = resolveOptions(context.settings);

  return libraryWriter<FuseScripts>(context, async (site, files) => {
    const languages = [...site].map(([lang, pages]) => [lang, pages.map((page) => recordOf(page, lang))] as const);
    const all = languages.flatMap(([, records]) => records).sort(byUrl);
    const keys = keysToIndex(options, all);
    const serialise = (records: PageRecord[]) =>
      JSON.stringify({
        ...Fuse.createIndex(keys, records, options).toJSON(),
        options: { ...options, tokenize: undefined },
      });

    const functions = await functionsScript(options, all);
    const scripts = {
      worker: putScript(files, "worker", browserFile("fuse-worker", "worker.js")),
      functions: functions && putScript(files, "functions", functions),
    };
    const whole = serialise(all);
    files.put("fuse.json", whole);
    return new Map(
      languages.map(([lang, records]) => [lang, { json: site.size > 1 ? serialise(records) : whole, scripts }]),
    );
  });
};

function recordOf(document: Document, lang: string): PageRecord {
  if ((document.boost ?? 1) === 1) return pageRecord(document, lang);
  throw new InputError(
    `The engine "fuse" cannot honour a boost, and ${document.url} has one. ` +
      'Remove it, or its collection\'s weight, or set engine to "sift" or "lunr".',
  );
}
