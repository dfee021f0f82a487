/**
 * What each signal is worth, to a query that names a thing and to one that describes it.
 * `npm run bench -- fit` fits these, and prints the table anew.
 */
export const WEIGHTS = {
  mentions: { name: 1, sentence: 1 },
  mentions2: { name: 0, sentence: 0 },
  mentions3: { name: 0, sentence: 0 },
  coverage: { name: 0.3, sentence: 0 },
  title: { name: 0, sentence: 0.2 },
  titleShare: { name: 1.2, sentence: 0.3 },
  headings: { name: 1.2, sentence: 0.1 },
  lead: { name: 0.05, sentence: 0.2 },
  linkText: { name: 0.1, sentence: 0.2 },
  linkName: { name: 0.5, sentence: 0.3 },
  wholeName: { name: 0.6, sentence: 0.6 },
  joined: { name: 0.5, sentence: 0.3 },
  joinedMentions: { name: 0.5, sentence: 0.3 },
  linkingPages: { name: 0.05, sentence: 0.1 },
  titlePhrase: { name: 0.5, sentence: 0.3 },
  nearness: { name: 0.54, sentence: 0.3 },
  window: { name: 0, sentence: 0.1 },
  verbatim: { name: 0.7, sentence: 0.7 },
};

export type SignalName = keyof typeof WEIGHTS;

/** A figure for each signal. */
export type Signals = Record<SignalName, number>;

export const SIGNAL_NAMES = Object.keys(WEIGHTS) as SignalName[];

/** The weights for a query that is so far a sentence, from 0 to 1. */
export function weightsFor(sentence: number): Signals {
  const blended = SIGNAL_NAMES.map((signal) => {
    const weight = WEIGHTS[signal];
    return [signal, weight.name * (1 - sentence) + weight.sentence * sentence];
  });
  return Object.fromEntries(blended);
}
