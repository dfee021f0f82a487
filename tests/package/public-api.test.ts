// public-api.json only grows. No flag of the test runner takes a name out of it.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { publicSurface } from "./public-surface.ts";

const RECORD = new URL("fixtures/public-api.json", import.meta.url);
const promised = JSON.parse(readFileSync(RECORD, "utf8"));
const present = await publicSurface();

function onlyIn(surface, other) {
  return Object.entries(surface).flatMap(([kind, names]) =>
    names.filter((name) => !other[kind]?.includes(name)).map((name) => `${kind}: ${name}`),
  );
}

test("nothing that users may depend on has gone", () => {
  expect(onlyIn(promised, present)).toEqual([]);
});

test("all that release 1 offered is there", () => {
  // Unlike the record, this copy is never written again.
  const released = JSON.parse(readFileSync(new URL("fixtures/release-1-api.json", import.meta.url), "utf8"));
  expect(Object.values(released).flat()).toHaveLength(293);
  expect(onlyIn(released, present)).toEqual([]);
});

test("all that is public is on record", () => {
  const recording = process.env.SITESIFT_RECORD_API && onlyIn(promised, present).length === 0;
  if (recording) writeFileSync(RECORD, `${JSON.stringify(present, null, 2)}\n`);
  const advice = "If these are to be public for good, run this test with SITESIFT_RECORD_API=1";
  expect(onlyIn(present, JSON.parse(readFileSync(RECORD, "utf8"))), advice).toEqual([]);
});

test("the manual names every option", () => {
  const manual = readFileSync(new URL("../../docs/options.md", import.meta.url), "utf8");
  const options = present.options.filter((name) => /^\w+$/.test(name));
  expect(options.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
