import type { Settings } from "../options/schema.ts";
import type { Wishes } from "../site/verdicts.ts";
import { pageFinder } from "./page-finder.ts";

/** A glob that takes files back out, or takes all of a kind, chooses none in particular. */
const CATCH_ALL = /^!|^\*\*(?:\/\*[^/]*)?$/;

/** What `boosts`, `pins` and `include` say of pages, which the site stage must not overrule. */
export async function wishesOf({ base, boosts, pins, include = [] }: Settings): Promise<Wishes> {
  const globs =
    Object.keys(boosts).length > 0 ? new (await import("./url-boosts.ts")).UrlBoosts(boosts, base) : undefined;
  const areChosen = include.some((glob) => !CATCH_ALL.test(glob));
  return {
    isBoosted: (url) => (globs?.factorOf(url) ?? 1) > 1,
    isWanted: (url) => areChosen || pins.some((pin) => pageFinder([url], base)(pin.url)),
  };
}
