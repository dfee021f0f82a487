import { existsSync } from "node:fs";
import type { Document } from "../documents/document.ts";
import type { Reporter } from "../problems/reporter.ts";
import { listFiles } from "../sources/files/list-files.ts";
import { PDF_FILE } from "../sources/files/page-files.ts";

interface PdfChoice {
  base: string;
  /** The tags of the site's pages. */
  languages: (string | undefined)[];
  isWanted(file: string): boolean;
}

/** The PDFs in a folder. Throws `InputError` where unpdf is not installed. */
export async function pdfDocuments(folder: string, choice: PdfChoice, reporter: Reporter): Promise<Document[]> {
  const { readPdfFiles } = await import("../sources/pdf/pdf-source.ts");
  const files = existsSync(folder) ? listFiles(folder, PDF_FILE).filter(choice.isWanted) : [];
  const documents: Document[] = [];
  for await (const document of readPdfFiles({ root: folder, files }, choice.base, reporter, choice.languages)) {
    documents.push(document);
  }
  return documents;
}
