import { type Document, type Findings, pdfDocuments, reporterInto, urlOfPath } from "@sitesift/core/integration";
import { allowedPaths } from "../pages/path-matcher.ts";
import type { Site } from "../site.ts";

/** Reads a site's PDFs, and remembers them for a dev server's next search. */
export class SitePdfs {
  #read: { documents: Document[]; findings: Findings } | undefined;

  /** `pages` say which languages the site has. */
  async documents(site: Site, pages: Document[]): Promise<Document[]> {
    if (!site.settings.pdf) return [];
    const { documents, findings } = this.#read ?? (await this.#readAll(site, pages));
    for (const skipped of findings.skipped) site.reporter.skip(skipped);
    return documents;
  }

  forget(): void {
    this.#read = undefined;
  }

  async #readAll({ folder, settings, config: { base } }: Site, pages: Document[]) {
    const findings: Findings = { skipped: [], warnings: [] };
    const reporter = reporterInto(findings);
    const isAllowed = allowedPaths(settings);
    function isWanted(file: string): boolean {
      if (!isAllowed(file)) reporter.skip({ where: urlOfPath(file, base), reason: "left out by the options" });
      return isAllowed(file);
    }
    const documents = await pdfDocuments(
      folder,
      { base, languages: pages.map(({ lang }) => lang), isWanted },
      reporter,
    );
    this.#read = { documents, findings };
    return this.#read;
  }
}
