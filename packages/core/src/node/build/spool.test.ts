import { expect, test } from "vitest";
import { Spool, textOf } from "./spool.ts";

test("text comes back whole and in any order, from memory and from disk", () => {
  const spool = new Spool(8);
  const texts = ["otter", "東京の川", "", "badger".repeat(50_000)];
  const tickets = texts.map((text) => spool.putAside(text));
  expect(tickets.reverse().map(textOf)).toEqual(texts.reverse());
  spool.close();
});
