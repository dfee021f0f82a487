import type { Document } from "../documents/document.ts";
import type { Settings } from "../options/schema.ts";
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
  const { readPages } = await SOURCES[await detectSource(source)]();
  yield* readPages(source, settings, reporter);
}
