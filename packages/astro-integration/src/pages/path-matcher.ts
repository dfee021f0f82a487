import picomatch from "picomatch";
import type { AstroSettings } from "../options.ts";
import { trimSlashes } from "./addresses.ts";

const HOME = "index.html";

/** A glob covers all beneath its path too, but "/" is the home page alone. One that starts with "!" takes pages out. */
export function pathMatcher(choice: boolean | string[]): (path: string) => boolean {
  if (typeof choice === "boolean") return () => choice;
  const expand = (glob: string) => {
    const path = trimSlashes(glob.replace(/^!/, ""));
    return path ? [path, `${path}/**`] : [HOME];
  };
  const wanted = choice.filter((glob) => !glob.startsWith("!")).flatMap(expand);
  const ignore = choice.filter((glob) => glob.startsWith("!")).flatMap(expand);
  const matches = picomatch(wanted.length === 0 && ignore.length > 0 ? "**" : wanted, { ignore, dot: true });
  return (path) => matches(path || HOME);
}

/** Whether the options `include` and `exclude` let a path in. */
export function allowedPaths({
  include,
  exclude,
}: Pick<AstroSettings, "include" | "exclude">): (path: string) => boolean {
  const isIncluded = pathMatcher(include ?? true);
  const isExcluded = pathMatcher(exclude);
  return (path) => isIncluded(path) && !isExcluded(path);
}
