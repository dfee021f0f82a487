import type { Document } from "../documents/document.ts";
import type { DocumentInput } from "../documents/document-input.ts";
import { toDocument } from "../documents/to-document.ts";
import type { Settings } from "../options/schema.ts";
import { InputError } from "../problems/input-error.ts";
import type { Reporter } from "../problems/reporter.ts";
import { readSource } from "../sources/read-source.ts";

type Item = string | DocumentInput;

/** The path of a source, or any mix of paths and documents. */
export type BuildInput = string | Iterable<Item> | AsyncIterable<Item>;

/** Every page of the input. Of several with one URL, the first is kept. */
export async function* readDocuments(input: BuildInput, settings: Settings, reporter: Reporter) {
  const urls = new Set<string>();
  let position = 0;
  for await (const item of itemsOf(input)) {
    position++;
    const documents =
      typeof item === "string"
        ? readSource(item, settings, reporter)
        : readGiven(item, `document ${position}`, settings, reporter);
    for await (const document of documents) {
      if (urls.has(document.url)) {
        const problem = `${JSON.stringify(document.title)} has the URL of an earlier page. Give it its own, or exclude it.`;
        reporter.skip({ where: document.url, reason: "duplicate URL", problem });
      } else {
        urls.add(document.url);
        yield document;
      }
    }
  }
}

function itemsOf(input: BuildInput): Iterable<Item> | AsyncIterable<Item> {
  if (typeof input === "string") return [input];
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
