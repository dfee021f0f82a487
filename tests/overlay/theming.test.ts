import { expect, test } from "vitest";
import { eventually, useOverlay } from "./support/harness.ts";
import { element } from "./support/pages.ts";

const visit = useOverlay();
const styleOf = (locator, name) => locator.evaluate((node, name) => getComputedStyle(node)[name], name);

test.each([
  ["no colours, on a dark system", "", "dark", "light"],
  ["color-scheme", ":root{color-scheme:light dark}", "dark", "dark"],
  ["a dark background alone", "body{background:oklch(20% .02 260)}", "light", "dark"],
  ["a pure black one", "html{background:#000}", "light", "dark"],
  ["light text on a gradient", "body{background:linear-gradient(#012,#000);color:#eee}", "light", "dark"],
  ["a dark header on a light page", "header{background:#000;color:#fff}", "light", "light"],
  ["the variable", ":root{--sitesift-scheme:dark}", "light", "dark"],
])("the scheme follows a site with %s", async (_, css, colorScheme, expected) => {
  const { search, dialog } = await visit({ head: `<style>${css}</style>`, context: { colorScheme } });
  await search("tide");
  expect(await styleOf(dialog, "colorScheme")).toBe(expected);
});

test("a search page follows the site's theme switch", async () => {
  const head = "<style>body{background:#fff;transition:background .1s} .dark body{background:#111}</style>";
  const { page, part, type } = await visit({ head, header: element("inline") });
  await type("tide");
  await page.evaluate(() => document.documentElement.classList.add("dark"));
  await eventually(() => styleOf(part("panel"), "colorScheme")).toBe("dark");
});

test("variables and parts restyle it", async () => {
  const css = ":root{--sitesift-accent:#008000;--sitesift-font:Courier} ::part(title){font-style:italic}";
  const { search, part } = await visit({ head: `<style>${css}</style>` });
  await search("harbours");
  expect(await styleOf(part("mark"), "color")).toBe("rgb(0, 128, 0)");
  expect(await styleOf(part("title"), "fontStyle")).toBe("italic");
  expect(await styleOf(part("input"), "fontFamily")).toBe("Courier");
});

test("a template lays results out, and drops the fields that a page lacks", async () => {
  const fields = ["title", "author", "date", "missing"].map((name) => `<i data-field="${name}"></i>`).join("");
  const header = element("", `<template data-result>${fields}<img data-field="image" alt=""></template>`);
  const { search, part, site } = await visit({ header });
  await search("lighthouses");
  expect(await part("link").locator("i").allTextContents()).toEqual(["Lighthouses", "The keeper", "Mar 5, 2024"]);
  expect(await part("link").locator("i mark").count()).toBe(1);
  expect(await part("link").locator("img").getAttribute("src")).toBe(`${site.url}/tower.svg`);
});

test("a function lays results out, and its strings stay text", async () => {
  const { page, search, part } = await visit();
  await page.locator("sitesift-search").evaluate((host) => {
    host.renderResult = ({ title }) => `<b>${title}</b>`;
  });
  await search("breakwater");
  expect(await part("link").textContent()).toBe("<b>Harbours</b>");
});

test("a router can take over a selection", async () => {
  const { page, site, search, events, dialog, address } = await visit();
  await page.evaluate(() => addEventListener("sitesift-select", (event) => event.preventDefault()));
  await search("breakwater");
  await page.keyboard.press("Enter");
  expect(await events("select")).toMatchObject([
    { url: `${site.url}/harbours/`, query: "breakwater", newTab: false, result: { title: "Harbours" } },
  ]);
  expect(await dialog.isVisible()).toBe(false);
  expect(address()).toBe("/");
});
