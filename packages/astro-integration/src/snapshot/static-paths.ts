import { entriesInProps } from "../observing/props.ts";
import type { StaticPath } from "./snapshot.ts";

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

export async function staticPaths({ pattern, load }: DynamicRoute): Promise<StaticPath[]> {
  const { getStaticPaths } = await load();
  const items = await getStaticPaths({ routePattern: pattern, paginate: paginator(pattern) });
  return items.flat().map(({ params, props }) => {
    const filled = Object.entries(params).filter(([, value]) => value !== undefined && value !== null);
    const texts = filled.map(([name, value]) => [name, String(value).replace(/^\/+|\/+$/g, "")]);
    return { params: Object.fromEntries(texts), given: entriesInProps(props) };
  });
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
