import { addTo } from "../../../shared/lists.ts";
import type { Clues } from "../document.ts";
import { cleanText } from "../text.ts";
import { Captures, isCaptureKind } from "./captures.ts";
import { Disclosures } from "./disclosures.ts";
import { attribute, directiveOf, type Element } from "./element.ts";
import { walkHtmlTree } from "./html-tree.ts";
import { type Passage, PassageWriter } from "./passages.ts";
import { withoutReadingAids } from "./reading-aids.ts";
import { withStreamedParts } from "./streamed-html.ts";
import { type HtmlVisitor, walkHtml } from "./walk-html.ts";
import { DROPPED, MARKED, ROOT, UNINDEXED, UNREADABLE, type ZoneRules, zoneOf } from "./zones.ts";

/** All that one pass over a page finds, before anything is chosen from it. */
export interface ScannedHtml {
  passages: Passage[];
  captures: Captures;
  /** The contents of `<meta>` tags, by lower-case `name`, `property`, `itemprop` or `http-equiv`. */
  metaTags: Map<string, string[]>;
  title: string;
  lang: string | undefined;
  /** `<link rel="canonical">`, `<base href>` and `data-sitesift-keep`. */
  clues: Pick<Clues, "canonical" | "linkBase" | "keep">;
  hasScript: boolean;
  /** Every zone that occurs on the page. */
  zones: number;
}

export function scanHtml(html: string, rules: ZoneRules = {}): ScannedHtml {
  const scanner = new Scanner(rules);
  const walk = rules.root?.needsTree || rules.exclude?.needsTree ? walkHtmlTree : walkHtml;
  walk(withStreamedParts(html), scanner);
  return scanner.finish();
}

class Scanner implements HtmlVisitor {
  private readonly rules: ZoneRules;
  private readonly writer = new PassageWriter();
  private readonly disclosures = new Disclosures();
  private readonly captures = new Captures();
  private readonly metaTags = new Map<string, string[]>();
  private readonly clues: ScannedHtml["clues"] = {};
  private readonly outerZones: number[] = [];
  private readonly outerWeights: number[] = [];
  private zone = 0;
  private weight = 1;
  private zones = 0;
  private title: string | undefined;
  private inTitle = false;
  private hasScript = false;
  private lang: string | undefined;

  constructor(rules: ZoneRules) {
    this.rules = rules;
  }

  open(element: Element): void {
    const outer = this.zone;
    this.outerZones.push(outer);
    this.outerWeights.push(this.weight);
    this.zone = zoneOf(element, outer, this.rules, this.disclosures);
    if (this.zone & DROPPED) return;
    this.zones |= this.zone;
    this.edge(element, outer);
    if (!(this.zone & UNINDEXED)) this.writer.open(element, outer);
    this.readMetadata(element);
    const { attributes } = element;
    for (let at = 0; at < attributes.length; at += 2) {
      const directive = directiveOf(attributes[at]!);
      if (directive) this.follow(directive, attributes[at + 1]!, element);
    }
  }

  text(text: string): void {
    if (!(this.zone & UNINDEXED)) this.writer.write(text, this.zone, this.weight);
    else if (this.inTitle) this.title += text;
    if (!(this.zone & (DROPPED | UNREADABLE))) this.captures.write(text);
  }

  close(element: Element): void {
    const outer = this.outerZones.pop()!;
    if (!(this.zone & UNINDEXED)) this.writer.close(element, outer);
    this.edge(element, outer);
    this.captures.close(element);
    this.inTitle = false;
    this.zone = outer;
    this.weight = this.outerWeights.pop()!;
  }

  finish(): ScannedHtml {
    this.writer.flush();
    const { captures, metaTags, lang, clues, hasScript, zones } = this;
    return {
      passages: withoutReadingAids(this.writer.passages),
      captures,
      metaTags,
      title: cleanText(this.title ?? ""),
      lang,
      clues,
      hasScript,
      zones,
    };
  }

  /** Keeps text apart where the writer cannot tell: around a block that is left out, or content in an inline tag. */
  private edge({ tag }: Element, outer: number): void {
    if (tag.block || tag.name === "br") this.captures.write(" ");
    if ((this.zone ^ outer) & (MARKED | ROOT)) this.writer.flush();
    else if (tag.block && this.zone & UNINDEXED && !(outer & UNINDEXED)) this.writer.separate(outer);
  }

  private readMetadata(element: Element): void {
    switch (element.tag.name) {
      case "html":
        this.lang ??= cleanText(attribute(element, "lang") || attribute(element, "xml:lang") || "") || undefined;
        break;
      case "title":
        this.inTitle = this.title === undefined && !isInSvg(element);
        if (this.inTitle) this.title = "";
        break;
      case "meta":
        for (const key of ["name", "property", "itemprop", "http-equiv"]) {
          this.addMetaTag(attribute(element, key), attribute(element, "content"));
        }
        break;
      case "link":
        if (/\bcanonical\b/i.test(attribute(element, "rel") ?? ""))
          this.clues.canonical ??= attribute(element, "href")?.trim();
        break;
      case "script":
        this.hasScript = true;
        break;
      case "img":
        if (!(this.zone & UNINDEXED)) this.writer.writeAlt(element, this.zone, this.weight);
        break;
      case "base":
        this.clues.linkBase ??= attribute(element, "href")?.trim();
        break;
      case "time":
        if (isPublicationTime(element)) this.addMetaTag("datepublished", attribute(element, "datetime"));
    }
  }

  private addMetaTag(name: string | undefined, content: string | undefined): void {
    const value = name && content && cleanText(content);
    if (!value) return;
    const key = name.trim().toLowerCase();
    addTo(this.metaTags, key, value);
  }

  private follow(directive: string, value: string, element: Element): void {
    if (isCaptureKind(directive)) this.captures.add(directive, value, element);
    else if (directive === "weight") this.weight = weightFrom(value) ?? this.weight;
    else if (directive === "keep") this.clues.keep = value !== "false";
    else if (this.zone & UNINDEXED) return;
    else if (directive === "title") this.startTitledSection(value, element);
    else if (directive === "index-attrs") this.indexAttributes(value, element);
  }

  private startTitledSection(title: string, element: Element): void {
    const id = attribute(element, "id");
    if (id && title.trim() && !element.tag.level) this.writer.addHeading(title, id, this.zone);
  }

  private indexAttributes(list: string, element: Element): void {
    for (const name of list.split(",")) {
      this.writer.write(` ${attribute(element, name.trim().toLowerCase()) ?? ""} `, this.zone, this.weight);
    }
  }
}

function weightFrom(value: string): number | undefined {
  const weight = Number.parseFloat(value);
  return Number.isNaN(weight) ? undefined : Math.min(Math.max(weight, 0), 10);
}

function isInSvg({ parent }: Element): boolean {
  return parent !== undefined && (parent.tag.name === "svg" || isInSvg(parent));
}

function isPublicationTime(element: Element): boolean {
  if (attribute(element, "pubdate") !== undefined) return true;
  return /published/i.test(`${attribute(element, "itemprop")} ${attribute(element, "class")}`);
}
