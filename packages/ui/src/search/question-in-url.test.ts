import { expect, test } from "vitest";
import { NO_QUESTION } from "./question.ts";
import { readQuestion, writeQuestion } from "./question-in-url.ts";

test("a question comes back from the URL as it went in, and takes only its own names with it", () => {
  const chips = [
    ["tags", "c++ & rust"],
    ["tags", "a,b"],
    ["seo.kind", "x=y"],
  ];
  const question = { query: "tide", chips, newestFirst: true, widened: true };
  const params = new URLSearchParams("tags=own&quay=1");
  writeQuestion(params, "q", question);
  expect(readQuestion(new URLSearchParams(`${params}`), "q")).toEqual(question);
  writeQuestion(params, "q", NO_QUESTION);
  expect(`${params}`).toBe("tags=own&quay=1");
});

test("a chip that is empty, nameless or repeated in a URL is left out", () => {
  const { chips } = readQuestion(new URLSearchParams("q.tags=&q.=a&q.tags=b&q.tags=b"), "q");
  expect(chips).toEqual([["tags", "b"]]);
});
