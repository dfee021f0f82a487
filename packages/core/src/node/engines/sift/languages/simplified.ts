import hongKong from "opencc-js/dict/HKVariantsRev";
import traditional from "opencc-js/dict/TSCharacters";
import taiwan from "opencc-js/dict/TWVariantsRev";

/** OpenCC's tables are written "圖 图|書 书". */
function pairsOf(table: string): [from: string, to: string][] {
  return table.split("|").map((entry) => entry.split(" ", 2) as [string, string]);
}

const STANDARD = new Map(pairsOf(traditional));

/** Each Traditional character, Taiwan's and Hong Kong's own among them, with its Simplified form. */
export const SIMPLIFIED: ReadonlyMap<string, string> = new Map([
  ...[taiwan, hongKong]
    .flatMap(pairsOf)
    .map(([local, standard]) => [local, STANDARD.get(standard) ?? standard] as const),
  ...STANDARD,
]);

export function simplified(text: string): string {
  return text.replace(/\p{sc=Han}/gu, (character) => SIMPLIFIED.get(character) ?? character);
}
