import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT, sitesift, tempFolder } from "../support/site.ts";

test.for([
  ["", 2, "Name a command"],
  ["biuld dist", 2, 'Did you mean "build"?'],
  ["build", 2, "Name what to index"],
  ["build dist --ot x", 2, 'Did you mean "--out"?'],
  ["build dist --out", 2, "--out needs a value"],
  ["build dist --engine=lunar", 2, 'Did you mean "lunr"?'],
  ["build dist --force-language english", 2, "--force-language"],
  ["build dist --site public", 2, "sitesift build"],
  ["build dist --output-path x", 2, '"--out"'],
  ["build dist --port 80", 2, "--port goes with --serve"],
  ["query dist", 2, "Name an index and a query"],
  ["query dist otter --limit ten", 2, "whole number"],
  ["build dist", 1, "dist does not exist"],
  ["build . --config none.json", 1, "none.json: it does not exist"],
  ["query dist otter", 1, "There is no index in dist"],
])("`sitesift %s` exits with %i and says why", async ([line, code, message]) => {
  const result = await sitesift(line.split(" ").filter(Boolean), { cwd: tempFolder() });
  expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
  expect((await sitesift(["--version"])).stdout).toBe(`${version}\n`);
});

test("the manual has every flag that --help has", async () => {
  const flags = (await sitesift(["--help"])).stdout.match(/--[a-z-]+/g);
  const manual = readFileSync(path.join(ROOT, "docs/command-line.md"), "utf8");
  expect(flags).toContain("--root-selector");
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});
