const MIN_PART = 3;
const PARTICLES = ["in", "on", "up"];

/** Whether two words may be one written apart, as "log in" and "data base" are, and "edit or" and "no table" are not. */
export function mayBeOneWord(first: string, second: string): boolean {
  return first.length >= MIN_PART && (second.length >= MIN_PART || PARTICLES.includes(second));
}
