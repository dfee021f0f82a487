import { urlAsWritten, urlOfPath } from "@sitesift/core/integration";
import type { AstroConfig } from "astro";

export type UrlConfig = Pick<AstroConfig, "base" | "trailingSlash"> & { build: Pick<AstroConfig["build"], "format"> };

export interface Address {
  /** Without the base or a slash at either end, and not encoded. */
  path: string;
  /** Where the build writes the page, relative to its output. */
  file: string;
  url: string;
}

export function trimSlashes(path: string): string {
  return path.replace(/^\/+|\/+$/g, "");
}

/** Where a prerendered page is. `isIndex` says that the route's own file is named `index`. */
export function addressOf(routePath: string, isIndex: boolean, config: UrlConfig): Address {
  const path = trimSlashes(routePath);
  const { format } = config.build;
  if (path && (format === "file" || (format === "preserve" && !isIndex))) {
    return { path, file: `${path}.html`, url: urlOfPath(`${path}.html`, config.base) };
  }
  return { path, file: path ? `${path}/index.html` : "index.html", url: routeUrl(path, config) };
}

/** The URL at which Astro's own server answers for a path. */
export function routeUrl(path: string, config: UrlConfig): string {
  return withTrailingSlash(urlOfPath(path && `${path}/`, config.base), config);
}

/** The URL for what a `url` option returned, and its path where it lies in this site. */
export function writtenAddress(written: string, config: UrlConfig): { url: string; path?: string; suffix: string } {
  const whole = urlAsWritten(written, config.base);
  const location = whole.split(/[?#]/)[0]!;
  const suffix = whole.slice(location.length);
  if (!/^\/(?!\/)/.test(location)) return { url: location + suffix, suffix };
  const path = decoded(trimSlashes(location.slice(urlOfPath("", config.base).length)));
  return { url: withTrailingSlash(location, config) + suffix, path, suffix };
}

function withTrailingSlash(url: string, { trailingSlash }: Pick<UrlConfig, "trailingSlash">): string {
  if (trailingSlash === "never") return url.replace(/(?<=.)\/$/, "");
  return trailingSlash === "always" && !/\/$|\.[a-z]{3,4}$/i.test(url) ? `${url}/` : url;
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
