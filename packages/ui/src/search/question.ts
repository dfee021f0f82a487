/** One value of one field that results must have. */
export type Chip = [field: string, value: string];

/** What the reader asks: the words, and the chips that are on. */
export interface Question {
  query: string;
  chips: Chip[];
}
