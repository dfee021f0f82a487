import type { createLanguage } from "../../../shared/analysis/language.ts";
import type { weightsOf } from "../../../shared/sift/postings.ts";

/** All that differs between versions of the format. The rest of a later table only adds to an earlier one. */
export interface IndexFormat {
  createLanguage: typeof createLanguage;
  weightsOf: typeof weightsOf;
}
