import { stemmer } from "@orama/stemmers/greek";

/** Snowball parts βιβλίο from βιβλία, παιδί from παιδιά and ρύθμιση from ρυθμίσεις, so such forms are made one first. */
export default function stemGreek(word: string): string {
  const bare = word.normalize("NFD").replace(/\p{M}/gu, "");
  return stemmer(
    bare.replace(/(?<=...)ι(?:ο|ου|ος|οι|ους|α|ας|ες|ων)$/, "ι").replace(/(?<=..[σξψ])ε(?:ις|ων|ως)$/, "η"),
  );
}
