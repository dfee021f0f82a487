import type { Document, Section } from "@sitesift/core/integration";
import type { Place } from "../choosing/places.ts";
import { lettersOf, shareShown } from "../matching/wording.ts";
import type { AstroSettings } from "../options.ts";
import type { PageText } from "../pages/page.ts";
import { hasBody } from "../snapshot/snapshot.ts";
import { contentInLayout, cutSections, textsOutside } from "./cut-page.ts";
import { ownText, textOf } from "./own-text.ts";

/** What the rest of the site says about the entries whose bodies a page shows. */
export interface Company {
  /** The page is a route's only one, so what surrounds the entry is its own text and no layout. */
  isOneOff: boolean;
  /** The keys of further entries that are found on this page, or not at all. */
  guests: string[];
  /** The keys of those that are left out, or have a result of their own. */
  strangers: string[];
}

/** A page that has less of its entry's words than this shows little of it. */
const LITTLE = 1 / 3;
/** A page that has this much of an entry's HTML has placed that HTML by itself. */
const NEARLY_ALL = 0.9;

/** An entry's part of its page: all but the layout's byline, share links and related posts. */
export async function entrySections(
  { entry, page, isPart }: Place,
  read: Document,
  company: Company,
  settings: AstroSettings,
): Promise<Section[]> {
  const { texts, shown, marksBody } = page!;
  const isInBody = shown.includes(entry.key) ? inBodyOf([entry.key, ...company.guests]) : await placedByHand();
  if (isPart) return cutSections(read.sections, textsOutside(texts, inBodyOf([entry.key])));

  const authorDecides = marksBody || settings.rootSelector !== undefined;
  if (!isInBody || authorDecides || company.isOneOff) return withoutStrangers(read, texts, company.strangers);
  return cutSections(read.sections, textsOutside(texts, isInBody), contentInLayout(entry));

  /** As with `set:html={entry.rendered.html}`, which leaves no marks. */
  async function placedByHand(): Promise<((text: PageText) => boolean) | undefined> {
    if (!entry.html) return undefined;
    const { sections } = await ownText(entry, "", settings);
    if (shareShown(textOf(sections), textOf(read.sections)) < NEARLY_ALL) return undefined;
    const own = new Set(
      sections.flatMap(({ heading, blocks }) => [heading, ...blocks.map(({ text }) => text)]).map(lettersOf),
    );
    return ({ text }) => own.has(lettersOf(text));
  }
}

export function withoutStrangers({ sections }: Document, texts: PageText[], strangers: string[]): Section[] {
  if (strangers.length === 0) return sections;
  const isStrange = inBodyOf(strangers);
  return cutSections(
    sections,
    textsOutside(texts, (text) => !isStrange(text)),
  );
}

function inBodyOf(keys: string[]): (text: PageText) => boolean {
  return ({ within }) => keys.includes(within[0]!);
}

/** Whether a page withholds most of its entry's body, as behind a paywall or in an island that only a browser renders. */
export async function showsLittle(
  { entry, page }: Place,
  sections: Section[],
  title: string,
  settings: AstroSettings,
): Promise<boolean> {
  if (!hasBody(entry)) return false;
  const pageText = textOf(sections);
  // Reading the source is slow, and most pages plainly have enough.
  if (page!.shown.includes(entry.key) && pageText.length > (entry.body ?? entry.html!).length * LITTLE) return false;
  const own = await ownText(entry, title, settings);
  return shareShown(textOf(own.sections), pageText) < LITTLE;
}
