/** What the rest of the site says about one page. It is known only once every page has been read. */
export interface Standing {
  /** What kind of echo the page is, where it is one. */
  role?: "list" | "copy" | "secondary" | undefined;
  /** From 0 to 1. Multiplies the page's points, unless the query asks by name for a page that is no list. */
  worth: number;
  /** How many other pages link to it in their content. */
  linkingPages: number;
  /** Sorted by text and then anchor, so that the order of pages never shows. */
  links: IncomingLink[];
  /** The URL of the page that stands for it in results. A page that has copies names itself. */
  original?: string | undefined;
  /** For a page of versioned documentation that has an `original`, its version's folder. */
  versionRoot?: string | undefined;
  /** The titles of its ancestors, outermost first. */
  breadcrumbs?: string[] | undefined;
}

/** The links in other pages' content that have one text and one target. */
export interface IncomingLink {
  text: string;
  /** Not encoded. */
  anchor?: string | undefined;
  /** How many pages have such a link. */
  pages: number;
}

/** By URL. A page that is not among them is an ordinary one that nothing links to. */
export type Standings = ReadonlyMap<string, Standing>;
