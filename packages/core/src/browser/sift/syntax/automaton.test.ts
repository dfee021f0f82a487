import * as fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern, PatternError } from "./automaton.ts";

test("it agrees with the built-in regular expressions", () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", ".", "[ab]", "[^a]", "\\d", ""),
      fc.tuple(tie("pattern"), fc.constantFrom("", "|"), tie("pattern")).map((parts) => parts.join("")),
      fc
        .tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "{2}", "{1,3}", "{2,}", "*?"))
        .map(([inner, repeat]) => `(${inner})${repeat}`),
    ),
  }));
  const word = fc.string({ unit: fc.constantFrom("a", "b", "1"), maxLength: 6 });
  return fc.assert(
    fc.asyncProperty(pattern, word, async (source, text) => {
      expect(compilePattern(source)(text)).toBe(new RegExp(`^(?:${source})$`).test(text));
    }),
    { seed: 11, numRuns: 3000 },
  );
});

test.each(["(a", "a)", "[a", "*a", "(?=a)", "(a)\\1", "a{999}"])("%s is refused", (pattern) => {
  expect(() => compilePattern(pattern)).toThrow(PatternError);
});

test("a pattern whose states multiply runs out of work", () => {
  const matches = compilePattern(".*1.{40}");
  expect(() => {
    for (let number = 1; number < 1e5; number++) matches((number * 2654435761).toString(2));
  }).toThrow(/too much work/);
});
