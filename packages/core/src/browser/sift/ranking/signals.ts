// What speaks for a page. Each signal runs from 0 to about 1, and weights.ts says what it is worth.
import { bestWindow, nearness, verbatim } from "./nearness.ts";
import type { WeighedQuery } from "./weigh-query.ts";
import type { Signals } from "./weights.ts";

/** Grows with `amount`, ever more slowly: it is a half at `half`, and never 1. */
function saturating(amount: number, half: number): number {
  return amount / (amount + half);
}

/** The signals that postings give. Those that need positions are left at 0. */
export function wordSignals(query: WeighedQuery, page: number, linkingPages: number): Signals {
  const signals: Signals = {
    mentions: 0,
    mentions2: 0,
    mentions3: 0,
    coverage: 0,
    title: 0,
    titleShare: 0,
    headings: 0,
    lead: 0,
    linkText: 0,
    linkName: 0,
    wholeName: 0,
    joined: 0,
    joinedMentions: 0,
    linkingPages: linkingPages / 7,
    titlePhrase: 0,
    nearness: 0,
    window: 0,
    verbatim: 0,
  };
  for (const { pages, weight } of query.words) {
    const evidence = pages.get(page);
    if (!evidence) continue;
    const { quality } = evidence.form;
    signals.coverage += weight * quality;
    signals.mentions += weight * quality * saturating(evidence.frequency, query.halfFrequency);
    signals.mentions2 += weight * Math.sqrt(quality) * saturating(evidence.frequency, query.halfFrequency * 4);
    signals.mentions3 += weight * Math.sqrt(quality) * saturating(evidence.frequency, query.halfFrequency / 4);
    signals.title += weight * evidence.title;
    signals[evidence.inTitle ? "titleShare" : "headings"] += weight * evidence.prominence;
    signals.lead += weight * evidence.opening;
    signals.linkText += weight * saturating(evidence.linked, 2);
  }
  for (const { pages, weight } of query.joined) {
    const evidence = pages.get(page);
    if (!evidence) continue;
    signals.joined += weight * evidence.prominence;
    signals.joinedMentions += weight * evidence.form.quality * saturating(evidence.frequency, query.halfFrequency);
  }
  for (const { pages, terms } of query.whole) {
    const evidence = pages.get(page);
    if (!evidence) continue;
    signals.linkName = Math.max(signals.linkName, saturating(evidence.named, 2));
    if (terms.length > 1) signals.wholeName = Math.max(signals.wholeName, evidence.prominence);
  }
  return signals;
}

/** Adds what the words' positions say. That is slow, so it is kept for the best pages. */
export function addPlaceSignals({ words, neighbours }: WeighedQuery, page: number, signals: Signals): void {
  const places = new Map(words.map((word) => [word, word.places?.(page) ?? []]));
  for (const [first, second] of neighbours) {
    const gap = Math.max(1, second.terms[0]!.position - first.terms[0]!.position);
    const [before, after] = [places.get(first)!, places.get(second)!];
    signals.nearness += Math.min(first.weight, second.weight) * nearness(before, after, gap);
    // The title comes first, so a word's first place is the one in it.
    const inTitle = Math.min(first.pages.get(page)?.title ?? 0, second.pages.get(page)?.title ?? 0);
    if (before[0]! + gap === after[0]) signals.titlePhrase += inTitle / neighbours.length;
  }
  signals.window = bestWindow([...places].map(([{ weight }, own]) => ({ weight, places: own })));
  // A word whose positions were not fetched says nothing either way.
  const known = [...places].filter(([{ pages }, own]) => own.length || !pages.has(page));
  signals.verbatim = verbatim(known.map(([{ terms }, own]) => own.map((place) => place - terms[0]!.position)));
}
