import type { Document } from "../documents/document.ts";
import type { DocumentInput } from "../documents/document-input.ts";
import { toDocument } from "../documents/to-document.ts";
import type { Settings } from "../options/schema.ts";
import { watchingRules } from "../problems/idle-rules.ts";
import { InputError } from "../problems/input-error.ts";
import type { Reporter } from "../problems/reporter.ts";
import { readSource } from "../sources/read-source.ts";

type Item = string | DocumentInput;

/** The path of a source, or any mix of paths and documents. */
export type BuildInput = string | Iterable<Item> | AsyncIterable<Item>;

/** Documents that one of our own integrations has made. They need no checks, and stay the objects that they are. */
export class FinishedDocuments {
  constructor(readonly documents: Document[]) {}
}

export type Pages = BuildInput | FinishedDocuments;

/** Every page of the input. Of several with one URL, the first is kept. */
export async function* readDocuments(input: Pages, settings: Settings, heard: Reporter) {
  const reporter = watchingRules(heard);
  const urls = new Set<string>();
  let position = 0;
  const documentsOf = (item: Item | FinishedDocuments) => {
    if (item instanceof FinishedDocuments) return item.documents;
    if (typeof item === "string") return readSource(item, settings, reporter);
    return readGiven(item, `document ${position}`, settings, reporter);
  };
  for await (const item of itemsOf(input)) {
    position++;
    for await (const document of documentsOf(item)) {
      if (urls.has(document.url)) {
        const problem = `${JSON.stringify(document.title)} has the URL of an earlier page. Give it its own, or exclude it.`;
        reporter.skip({ where: document.url, reason: "duplicate URL", problem });
      } else {
        urls.add(document.url);
        yield document;
      }
    }
  }
  reporter.finish();
}

function itemsOf(input: Pages): Iterable<Item | FinishedDocuments> | AsyncIterable<Item> {
  if (typeof input === "string" || input instanceof FinishedDocuments) return [input];
  if (Symbol.iterator in Object(input) || Symbol.asyncIterator in Object(input)) return input;
  throw new InputError("The input must be a path, or a list of paths and documents.");
}

async function* readGiven(
  input: DocumentInput,
  where: string,
  settings: Settings,
  reporter: Reporter,
): AsyncIterable<Document> {
  try {
    yield await toDocument(input, settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reporter.skip({ where, reason: "invalid document", problem: error.message });
  }
}
