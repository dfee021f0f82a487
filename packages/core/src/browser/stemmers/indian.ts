import { stemmer } from "@orama/stemmers/indian";

/** The stemmer knows the ending of भाषाएं, but not that of भाषाएँ. */
export default function stemHindi(word: string): string {
  return stemmer(word.replaceAll("\u0901", "\u0902"));
}
