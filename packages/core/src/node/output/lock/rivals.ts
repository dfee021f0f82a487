import { readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { unlessMissing } from "../unless-missing.ts";
import { isClaimName, isOfEndedProcess } from "./claim-name.ts";

/** The average time between two looks at the claims. */
export const LOOK_MS = 50;
/** Ten seconds. Looks are counted, so that neither another machine's clock nor this one's sleep can end a claim. */
const MOST_SILENT_LOOKS = 10_000 / LOOK_MS;

/** Watches other builds' claims, and removes those that have no build behind them. */
export class Rivals {
  readonly #folder: string;
  readonly #lastSeen = new Map<string, { beat: string; silentLooks: number }>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Whether some claim other than the file `own` stands. */
  look(own: string): boolean {
    const names = unlessMissing(() => readdirSync(this.#folder)) ?? [];
    const standing = names.filter((name) => name !== path.basename(own) && isClaimName(name) && this.#stands(name));
    return standing.length > 0;
  }

  #stands(name: string): boolean {
    const file = path.join(this.#folder, name);
    const beat = unlessMissing(() => readFileSync(file, "utf8"));
    if (beat === undefined) return false;
    const last = this.#lastSeen.get(name);
    const silentLooks = beat === last?.beat ? last.silentLooks + 1 : 0;
    this.#lastSeen.set(name, { beat, silentLooks });
    const abandoned = silentLooks > MOST_SILENT_LOOKS || isOfEndedProcess(name);
    if (abandoned) rmSync(file, { force: true });
    return !abandoned;
  }
}
