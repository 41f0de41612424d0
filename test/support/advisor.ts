import { expect } from "vitest";
import { expectUsable } from "./browser.ts";

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
export const button = (within, name) => within.getByRole("button", { name }).first();
export const cards = (within) => within.locator(".matches > article");
export const names = (within) => cards(within).locator("h3").allTextContents();
export const chips = (within) => within.locator(".chips .chip-text").allTextContents();
export const heading = (within) => within.locator(".toolbar h2").first().textContent();

export async function settled(page) {
  await page.locator(".title").first().waitFor();
  await page.locator('[aria-busy="true"], .loading').first().waitFor({ state: "detached" });
}

export async function expectSettledUsable(page) {
  await settled(page);
  await expectUsable(page);
}

export async function ask(within, text) {
  await within.locator(".plain-words input").fill(text);
  await within.locator(".plain-words input").press("Enter");
  await within.locator('.plain-words[aria-busy="false"]').waitFor();
}

/** Gets to a control by the Tab key, and presses Enter. */
export async function pressByKeyboard(page, target) {
  await settled(page);
  await target.waitFor();
  for (let presses = 0; presses < 100; presses++) {
    if (await target.evaluate((element) => element.matches(":focus"))) return page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab does not reach ${target}.`);
}
