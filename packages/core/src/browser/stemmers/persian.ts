// Spellings have lost their half spaces, so these are told by their letters alone.
const PLURAL = /(?<=..)ها(?:ی(?:ی|م|ت|ش|مان|تان|شان)?)?$/;
const COMPARATIVE = /(?<=...)ترین$|(?<=....)تر$/;
/** Other plurals and the indefinite. All of a run goes, since a singular may end in the same letters. */
const OTHER_ENDINGS = /(?<=...)(?:گان|ان|ات|ای|ی|ه)+$/;

export default function stemPersian(word: string): string {
  const persian = word
    .replace(/[يى]/g, "ی")
    .replaceAll("ك", "ک")
    .replace(/[ۀة]|هٔ/g, "ه");
  return persian.replace(PLURAL, "").replace(COMPARATIVE, "").replace(OTHER_ENDINGS, "");
}
