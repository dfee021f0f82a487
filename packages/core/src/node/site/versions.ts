import { groupBy } from "../../shared/lists.ts";
import { addressesOf } from "./addresses.ts";
import { LIST_URL } from "./list-urls.ts";
import { overlapOf } from "./overlap.ts";
import type { SitePage } from "./site-page.ts";
import type { Verdicts } from "./verdicts.ts";

const CURRENT = /^(?:stable|latest|current)$/i;
const UNRELEASED =
  /^(?:next|dev|devel|develop|main|master|nightly|canary|beta|edge|unreleased|unstable)$|\d[-.]?(?:alpha|beta|rc|dev|pre)/i;
const NUMBERED = /^(?:v|version-?)?\d{1,4}(?:\.(?:\d+|x)){0,3}(?:[-.]?(?:alpha|beta|rc|dev|pre)[.\d]*)?$/i;
/** Enough pairs of pages to tell two versions from two years of a blog. */
const PAIRS_COMPARED = 20;
/** Beyond this many, numbered folders are issues or days, and comparing them all would take long. */
const MOST_VERSIONS = 100;

/** A folder that holds one version of some documentation. */
export interface Version {
  /** Such as `/docs/2.0/`. The current version's may have no name in it: `/docs/`. */
  root: string;
  name: string;
  /** By their addresses below the root. */
  pages: Map<string, SitePage>;
}

/** Each set of versions on a site, with the one that readers should get first, then the others from new to old. */
export function findVersions(pages: SitePage[], verdicts: Verdicts): Version[][] {
  const addresses = new Map(pages.map((page) => [page, `${addressesOf(page.document)[0]!.replace(/\/$/, "")}/`]));
  const declared = declaredRoots(addresses);
  const folders = new Map<string, Version>();
  for (const [page, address] of addresses) {
    const parts = address.split("/");
    parts.forEach((name, at) => {
      if (!looksLikeVersion(name) && declared.size === 0) return;
      const root = `${parts.slice(0, at + 1).join("/")}/`;
      const known = looksLikeVersion(name) ? name : declared.get(root);
      // An archive's years repeat its first pages, and are no versions of it.
      if (known === undefined || (/^\d+$/.test(name) && LIST_URL.test(root))) return;
      if (!folders.has(root)) folders.set(root, { root, name: known, pages: new Map() });
      folders.get(root)!.pages.set(address.slice(root.length), page);
    });
  }
  const byAddress = new Map([...addresses].map(([page, address]) => [address, page]));
  const families = groupBy(folders.values(), ({ root }) => root.replace(/[^/]+\/$/, ""));
  return [...families].flatMap(([parent, named]) => {
    const versions = [unnamedVersion(parent, named, byAddress), ...named.sort(byPreference)];
    const related = versions.filter((version) => version.pages.size > 0).slice(0, MOST_VERSIONS);
    const family = kinOfFirst(related, verdicts);
    return family.length > 1 ? [family] : [];
  });
}

/** A version's folder may have any name, such as "legacy". It is what sets apart namesakes that declare two versions. */
function declaredRoots(addresses: Map<SitePage, string>): Map<string, string> {
  const versionOf = ({ document }: SitePage) => document.clues?.version;
  const declaring = [...addresses.keys()].filter(versionOf);
  const roots = new Map<string, string>();
  for (const namesakes of groupBy(declaring, ({ titlePrint }) => titlePrint).values()) {
    for (const page of namesakes) {
      const other = namesakes.find((each) => versionOf(each) !== versionOf(page));
      if (!other) break;
      const [own, theirs] = [addresses.get(page)!.split("/"), addresses.get(other)!.split("/")];
      const at = own.findIndex((part, at) => part !== theirs[at]);
      const rest = own.slice(at + 1).join("/");
      const isCounterpart = rest !== "" && [at, at + 1].some((from) => theirs.slice(from).join("/") === rest);
      if (isCounterpart) roots.set(`${own.slice(0, at + 1).join("/")}/`, versionOf(page)!);
    }
  }
  return roots;
}

const looksLikeVersion = (name: string): boolean =>
  NUMBERED.test(name) || CURRENT.test(name) || (/^\D+$/.test(name) && UNRELEASED.test(name));

/** The pages that lie directly in the parent folder and have counterparts in its versions. */
function unnamedVersion(root: string, named: Version[], byAddress: Map<string, SitePage>): Version {
  const paths = new Set(named.flatMap(({ pages }) => [...pages.keys()]));
  const pages = [...paths].flatMap((path) =>
    byAddress.has(root + path) ? [[path, byAddress.get(root + path)!] as const] : [],
  );
  return { root, name: "", pages: new Map(pages) };
}

function byPreference(a: Version, b: Version): number {
  const tier = ({ name }: Version) => (CURRENT.test(name) ? 0 : UNRELEASED.test(name) ? 2 : 1);
  const padded = ({ name }: Version) =>
    name.replace(/^\D+(?=\d)/, "").replace(/\d+/g, (digits) => digits.padStart(8, "0"));
  return tier(a) - tier(b) || (padded(a) < padded(b) ? 1 : -1);
}

/** The first version that has kin, and that kin. An old version may resemble only the one after it. */
function kinOfFirst(versions: Version[], verdicts: Verdicts): Version[] {
  for (const [at, first] of versions.slice(0, 3).entries()) {
    const family = [first];
    for (const other of versions.slice(at + 1)) {
      if (areVersions(first, other, verdicts) || (family.length > 1 && areVersions(family.at(-1)!, other, verdicts)))
        family.push(other);
    }
    if (family.length > 1) return family;
  }
  return [];
}

/** Whether most pages that have one path in both folders have one title, and like text or two declared versions. */
function areVersions(a: Version, b: Version, verdicts: Verdicts): boolean {
  const paths = [...a.pages.keys()].filter((path) => b.pages.has(path)).slice(0, PAIRS_COMPARED);
  const alike = paths.filter((path) => {
    const [one, other] = [a.pages.get(path)!, b.pages.get(path)!];
    const [declared, otherDeclared] = [one.document.clues?.version, other.document.clues?.version];
    if (declared && otherDeclared && declared !== otherDeclared) return true;
    // A folder's own page proves little: /page/2/ and /page/3/ are alike too.
    if (path === "") return false;
    const sameTitle = titleWithout(one, a) === titleWithout(other, b);
    return (
      sameTitle && (overlapOf(one, other, verdicts)[1] >= 0.5 || (paths.length >= 3 && [a, b].some(isSurelyVersion)))
    );
  });
  return alike.length > 0 && alike.length * 2 >= paths.filter(Boolean).length;
}

/** "2024" and "3" may be years and chapters, and "dev" a subject. */
const isSurelyVersion = ({ name }: Version): boolean => /^v\d|\d\.[\dx]/i.test(name);

/** Many titles end with the version: "Pumps — Handbook 2.0". */
function titleWithout({ document }: SitePage, { name }: Version): string {
  return document.title
    .replace(/ [-|–—·] .*\d.*$/, "")
    .replace(name, "")
    .trim();
}
