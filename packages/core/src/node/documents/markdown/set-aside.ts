// A noncharacter, which no text needs, between punctuation, so that emphasis beside it reads as it does beside a tag.
const MARK = "\ufdd0";
const PLACEHOLDER = /(?:<|&lt;)!--\ufdd0(\d+)-->|⸨\ufdd0(\d+)⸩/g;

/** Finished HTML that waits outside the Markdown while it is parsed. */
export class SetAside {
  private readonly pieces: string[] = [];

  /** A placeholder that must stand alone on its line, and ends the paragraph before it. */
  block(html: string): string {
    return `<!--${MARK}${this.pieces.push(html) - 1}-->`;
  }

  inline(html: string): string {
    return `⸨${MARK}${this.pieces.push(html) - 1}⸩`;
  }

  restore(html: string): string {
    return html.replace(PLACEHOLDER, (_, block, inline) => this.pieces[Number(block ?? inline)] ?? "");
  }
}

export const withoutPlaceholders = (text: string): string => text.replace(PLACEHOLDER, "");

/** Text that cannot pass for a placeholder. */
export const withoutMarks = (text: string): string => text.replaceAll(MARK, "");

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
