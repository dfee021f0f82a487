// Imports run one way: between packages, between runtimes, between the folders of the build, and between files.
import { globSync, readFileSync } from "node:fs";
import path from "node:path/posix";
import { expect, test } from "vitest";
import { ROOT } from "../support/site.ts";

/** Each part may import from itself and from those that it lists. */
const PARTS = {
  "core/src/shared": [],
  "core/src/browser": ["core/src/shared"],
  "core/src/node": ["core/src/shared", "core/src/browser"],
  "ui/src": ["core/src/browser/client/types.ts"],
  "astro-integration/src": ["core/src/shared", "core/src/node"],
};

/** The folders of core/src/node, lowest first. None imports code from a later one. */
const BUILD_LAYERS = [
  "problems",
  "threads",
  "options",
  "documents",
  "output",
  "sources",
  "engines",
  "build",
  "cli",
  "eleventy",
];

const files = globSync("*/src/**/*.ts", { cwd: `${ROOT}/packages` })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => !/\.test\.ts$|\/testing\//.test(name));

const imports = files.flatMap((from) => {
  const code = readFileSync(`${ROOT}/packages/${from}`, "utf8");
  const statements = code.matchAll(/^(?:import|export) (type )?(?:[^;"`=]*? from )?"(.+?)";|\bimport\("(.+?)"\)/gm);
  return [...statements].map(([, typeOnly, eager, lazy]) => {
    const specifier = eager ?? lazy;
    const local = specifier.startsWith(".");
    return {
      from,
      to: local ? path.join(from, "..", specifier) : specifier,
      local,
      typeOnly,
      eager: eager && !typeOnly,
    };
  });
});

const breaches = (isBreach) => imports.filter(isBreach).map(({ from, to }) => `${from} → ${to}`);
const partOf = (file) => Object.keys(PARTS).find((part) => file.startsWith(part));

test("each part imports only from those beneath it", () => {
  expect(imports.length).toBeGreaterThan(files.length);
  const allowed = (from) => [partOf(from), ...PARTS[partOf(from)]];
  expect(breaches(({ from, to, local }) => local && !allowed(from).some((part) => to.startsWith(part)))).toEqual([]);
});

test("code for the browser imports nothing from Node", () => {
  expect(
    breaches(({ from, to }) => /^(ui|core\/src\/(shared|browser))\//.test(from) && to.startsWith("node:")),
  ).toEqual([]);
});

test("only the integration knows Astro", () => {
  expect(breaches(({ from, to }) => !from.startsWith("astro") && /^(@?astro|vite)/.test(to))).toEqual([]);
});

test("the folders of the build form layers", () => {
  const folderOf = (file) => file.match(/^core\/src\/node\/([^/]+)\//)?.[1];
  expect(BUILD_LAYERS).toEqual(expect.arrayContaining(files.map(folderOf).filter(Boolean)));
  const layerOf = (file) => BUILD_LAYERS.indexOf(folderOf(file));
  expect(breaches(({ from, to, typeOnly }) => !typeOnly && layerOf(from) >= 0 && layerOf(to) > layerOf(from))).toEqual(
    [],
  );
});

test("no files need each other in order to load", () => {
  const needs = Map.groupBy(
    imports.filter(({ local, eager }) => local && eager),
    ({ from }) => from,
  );
  const reachableFrom = (start) => {
    const reached = new Set([start]);
    for (const file of reached) for (const { to } of needs.get(file) ?? []) reached.add(to);
    return reached;
  };
  expect(breaches(({ from, to, eager }) => eager && reachableFrom(to).has(from))).toEqual([]);
});
