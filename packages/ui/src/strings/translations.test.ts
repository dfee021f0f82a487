import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { buttonLabel } from "../element/button-label.ts";
import { ENGLISH } from "./english.ts";
import { loadTranslation, wordingFor } from "./wording.ts";

const codes = readdirSync(new URL("translations", import.meta.url)).map((name) => name.replace(".json", ""));
const wording = async (tag) => wordingFor(tag, await loadTranslation(tag), {});
const labelIn = (lang) => buttonLabel({ getAttribute: () => null, closest: () => ({ getAttribute: () => lang }) });

test("there are at least 25 languages", () => {
  expect(codes.length).toBeGreaterThanOrEqual(25);
});

test.each(codes)("%s has every string, placeholder and label, and only its own plural forms", async (code) => {
  const { dir, ...strings } = await loadTranslation(code);
  expect(Object.keys(strings)).toEqual(Object.keys(ENGLISH));
  expect(strings.correction).toContain("{query}");
  expect(strings.noResults).toContain("{query}");
  expect(strings.results.other).toContain("{count}");
  const { pluralCategories } = new Intl.PluralRules(code).resolvedOptions();
  expect(pluralCategories).toEqual(expect.arrayContaining(Object.keys(strings.results)));
  expect(dir === "rtl").toBe(["ar", "fa", "he"].includes(code));
  expect(labelIn(code)).not.toBe("Search");
});

test.each([
  ["en", 1234, "1,234 results"],
  ["pl", 22, "22 wyniki"],
  ["pl", 12, "12 wyników"],
  ["uk", 21, "21 результат"],
  ["ro", 20, "20 de rezultate"],
  ["fr", 0, "0 résultat"],
  ["ar", 2, "نتيجتان"],
  ["pt_BR", 2, "2 resultados"],
  ["no", 2, "2 treff"],
  ["zh-TW", 2, "2 項結果"],
  ["zh-CN", 2, "2 条结果"],
  ["lv", 21, "21 results"],
])("%s counts %i as %s", async (tag, total, expected) => {
  expect((await wording(tag)).count(total)).toBe(expected);
});

test.each([
  ["DE-at", "Suchen"],
  ["pt_BR", "Buscar"],
  ["fil", "Search"],
  ["", "Search"],
])("the button in %j says %s", (lang, label) => {
  expect(labelIn(lang)).toBe(label);
});
