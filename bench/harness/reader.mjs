// A reader: a Chromium profile with an empty cache, which loads an engine with its first search.
import { chromium } from "playwright-core";
import { chromiumPath } from "../../tests/support/programs.ts";

let browser;

export async function closeBrowser() {
  await browser?.close();
}

/** Runs `visit` with a new reader, and returns its figures with what the reader downloaded. */
export async function asNewReader(host, visit) {
  browser ??= await chromium.launch({
    executablePath: chromiumPath(),
    args: ["--ignore-certificate-errors"],
    // Playwright's handler would close the browser and let the run go on, to record failures.
    handleSIGTERM: false,
  });
  const page = await browser.newPage();
  try {
    await page.goto(host.url);
    await page.evaluate(prepare);
    const before = { ...host.traffic };
    const figures = await visit((text, limit) =>
      page.evaluate((args) => globalThis.timedSearch(...args), [text, limit]),
    );
    return {
      ...figures,
      kB: (host.traffic.bytes - before.bytes) / 1000,
      requests: host.traffic.requests - before.requests,
    };
  } finally {
    await page.close();
  }
}

// Runs in the page.
async function prepare() {
  const { open } = await import("/reader.js");
  let search;
  const longTasks = [];
  const observer = new PerformanceObserver((list) => longTasks.push(...list.getEntries()));
  observer.observe({ type: "longtask" });
  globalThis.timedSearch = async (text, limit) => {
    const started = performance.now();
    search ??= await open();
    const results = await search(text, limit);
    const ms = performance.now() - started;
    // The last task is reported only once it has ended.
    await new Promise((resume) => setTimeout(resume));
    const tasks = [...longTasks.splice(0), ...observer.takeRecords()];
    return { ms, longTasks: tasks.length, urls: results.map(({ url }) => url) };
  };
}
