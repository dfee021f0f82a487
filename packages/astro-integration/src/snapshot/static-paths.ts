import { isImportedImage } from "./plain-data.ts";
import type { Entry, StaticPath } from "./snapshot.ts";

interface PathItem {
  params: Record<string, unknown>;
  props?: unknown;
}

/** A prerendered route with parameters. */
export interface DynamicRoute {
  entrypoint: string;
  pattern: string;
  load(): Promise<{ getStaticPaths(context: object): PathItem[] | Promise<PathItem[]> }>;
}

const DEEPEST_PROP = 3;

export async function staticPaths({ pattern, load }: DynamicRoute): Promise<StaticPath[]> {
  const { getStaticPaths } = await load();
  const items = await getStaticPaths({ routePattern: pattern, paginate: paginator(pattern) });
  return items.flat().map(({ params, props }) => {
    const given = Object.entries(params).filter(([, value]) => value !== undefined && value !== null);
    const path: StaticPath = {
      params: Object.fromEntries(given.map(([name, value]) => [name, String(value).replace(/^\/+|\/+$/g, "")])),
      entries: [],
      listsEntries: false,
    };
    findEntries(props, [], path);
    return path;
  });
}

function findEntries(value: unknown, keys: string[], found: StaticPath): void {
  if (typeof value !== "object" || value === null || isImportedImage(value)) return;
  if (Array.isArray(value)) {
    found.listsEntries ||= isEntry(value[0]);
  } else if (isEntry(value)) {
    found.entries.push({ key: keys.join("."), collection: value.collection, id: value.id });
  } else if (keys.length < DEEPEST_PROP) {
    for (const [key, inner] of Object.entries(value)) findEntries(inner, [...keys, key], found);
  }
}

function isEntry(value: unknown): value is Entry {
  const { id, collection, data } = Object(value) as Partial<Entry>;
  return typeof id === "string" && typeof collection === "string" && typeof data === "object";
}

/** Astro does not export its `paginate`. This one makes the same paths, with the props that matter here. */
function paginator(pattern: string) {
  return (
    data: unknown[],
    { pageSize, params, props }: { pageSize?: number; params?: object; props?: object } = {},
  ) => {
    const size = Math.min(pageSize || 10, data.length || 1);
    const lastPage = Math.ceil(data.length / size) || 1;
    return Array.from({ length: lastPage }, (_, at) => ({
      params: { ...params, page: at === 0 && pattern.includes("[...page]") ? undefined : at + 1 },
      props: {
        ...props,
        page: { data: data.slice(at * size, (at + 1) * size), currentPage: at + 1, lastPage, url: {} },
      },
    }));
  };
}
