// Where the site has a word just as it was typed, no title makes up for being another word that only resembles it.
import type { Weighed } from "./weighed.ts";

/** Notes for each word the pages that have it only after a fashion. In a short query, they count as lacking it. */
export function markLookalikes(words: Weighed[], joined: Weighed[]): void {
  const mark = (word: Weighed, isAsTyped: (page: number) => boolean) => {
    const pages = [...word.pages.keys()];
    if (pages.some(isAsTyped)) word.lookalikes = new Set(pages.filter((page) => !isAsTyped(page)));
  };
  words.forEach((word, at) => {
    const [term, next] = [word.terms[0]!, words[at + 1]];
    const sigilled = joined.find(({ terms }) => terms.length === 1 && terms[0] === term);
    if (sigilled?.pages.size) mark(word, (page) => sigilled.pages.has(page));
    else if (word.places && next?.places && next.terms[0]!.glued) {
      mark(word, (page) => {
        const after = new Set(next.places!(page));
        return word.places!(page).some((place) => after.has(place + 1));
      });
    } else if (word.forms.some(({ doubtful }) => doubtful)) {
      mark(word, (page) => {
        const { doubtful, match } = word.pages.get(page)!.form;
        return !doubtful && (match === "exact" || match === "stem");
      });
    }
  });
}
