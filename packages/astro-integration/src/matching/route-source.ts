import { existsSync, readFileSync } from "node:fs";
import type { Route } from "../project.ts";

/** The strings in quotes in a route's file. A collection's name among them hints that the route renders it. */
export function quotedIn({ file }: Route): Set<string> {
  const source = existsSync(file) ? readFileSync(file, "utf8") : "";
  return new Set([...source.matchAll(/[(,:=[]\s*["'`]([^"'`\n]+)["'`]/g)].map((match) => match[1]!));
}
