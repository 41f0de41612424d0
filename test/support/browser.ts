import { existsSync } from "node:fs";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect } from "vitest";

const executablePath = [
  process.env.CHROMIUM_PATH,
  "/usr/bin/chromium-headless-shell", // It opens a page in half the time.
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/usr/bin/google-chrome",
  chromium.executablePath(),
].find((path) => path && existsSync(path));

export const WIDE = { width: 1280, height: 900 };
export const NARROW = { width: 390, height: 740 };

/** A suite with a real Chromium. `visit(url, work)` fails on a script error, and on any request to another host. */
export function inBrowser(name, define) {
  const missing = !executablePath && !process.env.CI;
  if (missing) console.warn(`SKIPPED ${name}: no Chromium. Install one, or name it in CHROMIUM_PATH.`);
  describe.skipIf(missing)(name, () => {
    const running = { browser: undefined };
    beforeAll(async () => {
      running.browser = await chromium.launch({ executablePath });
    });
    afterAll(() => running.browser?.close());
    define(async (url, work, viewport = WIDE, locale = "en-US") => {
      const page = await running.browser.newPage({ viewport, locale });
      const faults = [];
      page.setDefaultTimeout(30_000);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      page.on("request", (request) => new URL(request.url()).hostname !== "127.0.0.1" && faults.push(request.url()));
      try {
        await page.goto(url);
        await work(page);
      } finally {
        await page.close();
      }
      expect(faults).toEqual([]);
    });
  });
}

/** Nothing serious for axe, and nothing wider than the screen. */
export async function expectUsable(page) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
}
