import { stemmer } from "@orama/stemmers/greek";

/** Snowball parts the forms of βιβλίο, παιδί, ρύθμιση, κωδικός and προϊόν, so these are made one first. */
const PARTED: [forms: RegExp, one: string][] = [
  [/(?<=...)ι(?:ο|ου|ος|οι|ους|α|ας|ες|ων)$/, "ι"],
  [/(?<=..[σξψ])ε(?:ις|ων|ως)$/, "η"],
  [/ικ(?:ο|ου|α|ων)$/, "ικος"],
  [/(?<=...)οντ(?:α|ος|ων)$/, "ον"],
];

export default function stemGreek(word: string): string {
  const bare = word.normalize("NFD").replace(/\p{M}/gu, "");
  return stemmer(PARTED.reduce((form, [forms, one]) => form.replace(forms, one), bare));
}
