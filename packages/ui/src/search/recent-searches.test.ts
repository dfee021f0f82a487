import { beforeEach, expect, test, vi } from "vitest";
import { recentSearches } from "./recent-searches.ts";

const KEY = "sitesift:recent:https://example.com/sitesift/";
const recent = (enabled = true) => recentSearches("https://example.com/sitesift/", enabled);

beforeEach(() => {
  vi.stubGlobal("localStorage", {});
});

test("reads and writes version 1, which readers already hold", () => {
  localStorage[KEY] = '{"version":1,"queries":["tide","wal archive"]}';
  expect(recent().list).toEqual(["tide", "wal archive"]);
  recent().add("lens");
  expect(localStorage[KEY]).toBe('{"version":1,"queries":["lens","tide","wal archive"]}');
});

test("keeps the newest seven, each once whatever its case", () => {
  for (const query of "abcdefghC") recent().add(query);
  expect(recent().list.join("")).toBe("Chgfedb");
  recent().remove("h");
  expect(recent().list.join("")).toBe("Cgfedb");
});

test("leaves what a later version wrote", () => {
  const later = '{"version":2,"queries":["tide"]}';
  localStorage[KEY] = later;
  recent().add("lens");
  expect(recent().list).toEqual([]);
  expect(localStorage[KEY]).toBe(later);
});

test.each(["{", "null", "7", '"text"', '{"version":1,"queries":"tide"}', '{"version":1,"queries":[null,{}]}'])(
  "starts again from %s",
  (damaged) => {
    localStorage[KEY] = damaged;
    recent().add("lens");
    expect(recent().list).toEqual(["lens"]);
  },
);

test("shows nothing when turned off, and shares nothing between indexes", () => {
  recent().add("lens");
  expect(recent(false).list).toEqual([]);
  expect(recentSearches("https://example.com/other/sitesift/", true).list).toEqual([]);
});
