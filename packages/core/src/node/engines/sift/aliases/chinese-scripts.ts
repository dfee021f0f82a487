import { groupBy } from "../../../../shared/lists.ts";
import { SAME_WORD } from "../../../../shared/sift/layout.ts";
import { simplified } from "../languages/simplified.ts";
import type { Alias, Lexicon } from "./alias.ts";

/** Where the site has a word in both Simplified and Traditional characters, each finds the other. */
export function scriptAliases({ words }: Lexicon): Alias[] {
  return [...groupBy(words, ({ spelling }) => simplified(spelling)).values()].flatMap((twins) =>
    twins.flatMap((word) =>
      twins.filter((twin) => twin !== word).map(({ spelling }) => ({ name: spelling, word, worth: SAME_WORD })),
    ),
  );
}
