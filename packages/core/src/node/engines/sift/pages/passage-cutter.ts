import { PASSAGE_POSITIONS } from "../../../../shared/sift/layout.ts";
import type { PassageSection } from "../../../../shared/sift/passage.ts";

// How full a passage must be before the next heading, or the next block, starts a new one.
const FULL_AT_HEADING = 0.55;
const FULL_AT_BLOCK = 0.8;

/** Gathers a page's text into passages, and keeps the count of positions in step with them. */
export class PassageCutter {
  readonly passages: PassageSection[][] = [[]];
  position = 0;
  private heading = "";
  private anchor = "";
  private open: PassageSection | undefined;

  get current(): number {
    return this.passages.length - 1;
  }

  /** The first position of the next passage. */
  get limit(): number {
    return this.passages.length * PASSAGE_POSITIONS;
  }

  startSection(heading: string, anchor: string): void {
    this.cutIfFuller(FULL_AT_HEADING);
    this.heading = heading;
    this.anchor = anchor;
    this.open = undefined;
    if (heading) this.addText("");
  }

  startBlock(): void {
    this.cutIfFuller(FULL_AT_BLOCK);
  }

  addText(text: string): void {
    if (this.open) this.open[2] += this.open[2] ? `\n${text}` : text;
    else {
      this.open = [this.heading, this.anchor, text];
      this.passages.at(-1)!.push(this.open);
    }
  }

  /** Starts the next passage without a gap in positions, so a phrase still matches across the cut. */
  cut(): void {
    this.passages.push([]);
    this.open = undefined;
  }

  private cutIfFuller(share: number): void {
    if (this.limit - this.position > PASSAGE_POSITIONS * (1 - share)) return;
    this.position = Math.max(this.position, this.limit);
    this.cut();
  }
}
