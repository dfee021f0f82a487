import type { Match } from "../../client/types.ts";
import type { Evidence } from "../contracts/evidence.ts";
import type { Form } from "../contracts/form.ts";

export type { Evidence };

const MATCHES: Match[] = ["exact", "stem", "prefix", "synonym", "typo"];

/** With this many mentions, a page has half of what any number of them can give. */
const HALF_FREQUENCY = 2;
const PROMINENCE = 1.2;

export function looser(a: Match, b: Match = a): Match {
  return MATCHES.indexOf(a) < MATCHES.indexOf(b) ? b : a;
}

/** Adds the forms' pages to `pages`. */
export function gather(forms: Form[], pages = new Map<number, Evidence>()): Map<number, Evidence> {
  for (const form of forms) {
    for (const posting of form.word.postings()) {
      const { page, frequency, inTitle } = posting;
      const prominence = posting.prominence * form.quality;
      const leadWorth = strength({ form, frequency, prominence });
      const known = pages.get(page);
      if (!known) {
        pages.set(page, { form, frequency, prominence, inTitle, lead: posting, leadWorth });
        continue;
      }
      // Mentions are counted in those of the closest form.
      const ratio = form.quality / known.form.quality;
      known.frequency = ratio > 1 ? known.frequency / ratio + frequency : known.frequency + frequency * ratio;
      if (ratio > 1) known.form = form;
      known.prominence = Math.max(known.prominence, prominence);
      known.inTitle ||= inTitle;
      if (leadWorth > known.leadWorth) Object.assign(known, { lead: posting, leadWorth });
    }
  }
  return pages;
}

/** BM25's saturating count of mentions, and then how far the page is about the word. */
export function strength({ form, frequency, prominence }: Pick<Evidence, "form" | "frequency" | "prominence">): number {
  return (form.quality * frequency) / (frequency + HALF_FREQUENCY) + prominence * PROMINENCE;
}
