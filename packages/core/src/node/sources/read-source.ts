import { statSync } from "node:fs";
import type { Document } from "../documents/document.ts";
import type { Settings } from "../options/schema.ts";
import { InputError } from "../problems/input-error.ts";
import type { Reporter } from "../problems/reporter.ts";
import { detectSource } from "./detect-source.ts";

export { detectSource };

const SOURCES = {
  html: () => import("./html/html-source.ts"),
  markdown: () => import("./markdown/markdown-source.ts"),
  json: () => import("./json/json-source.ts"),
};

/** The documents of a folder or a file, in a fixed order. Only the code that its kind needs is loaded. */
export async function* readSource(source: string, settings: Settings, reporter: Reporter): AsyncIterable<Document> {
  const kind = await detectSource(source);
  if (kind === "pdf" && !settings.pdf) {
    throw new InputError(
      `${source} has no HTML or Markdown, only PDF. To index that, pass --pdf or set the option "pdf".`,
    );
  }
  const languages = new Set<string | undefined>();
  if (kind !== "pdf") {
    const { readPages } = await SOURCES[kind]();
    for await (const document of readPages(source, settings, reporter)) {
      languages.add(document.lang);
      yield document;
    }
  }
  if (settings.pdf && (kind === "pdf" || statSync(source).isDirectory())) {
    const { readPdfs } = await import("./pdf/pdf-source.ts");
    yield* readPdfs(source, settings, reporter, languages);
  }
}
