// What every browser test shares: the built site on a sub-path, and a watch on the console and the network.

import { readFile } from "node:fs/promises";

import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

import { serve } from "../../scripts/lib/static-server.js";

export { expect };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serve(process.env.SITE ?? "dist", { path: "/course/notes/" });
      await use(site);
      await site.stop();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.address),

  /** Console errors and requests to other origins. A test that expects some has to empty the list. */
  problems: [
    async ({ page }, use) => {
      const problems = [];
      page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      page.on("pageerror", (error) => problems.push(String(error)));
      page.on("request", (request) => {
        if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url())) problems.push(request.url());
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

export const fragment = (state) =>
  `#${Object.entries(state)
    .map(([key, value]) => `${key}=${encodeURIComponent(value)}`)
    .join("&")}`;

/** Opens the page on a link's keys, such as `{ ideal: "x^2" }`. */
export async function open(page, state = {}) {
  await page.goto(`index.html${fragment(state)}`);
  await page.locator(".page").waitFor();
}

export const input = (page) => page.getByRole("textbox", { name: "Ideal", exact: true });
export const verdict = (page) => page.getByRole("status");
export const button = (within, name) => within.getByRole("button", { name, exact: typeof name === "string" });
export const canvas = (page, name) => page.getByRole("img", { name, exact: true }).locator("canvas");
export const currentStep = (page) => page.locator(".steps [aria-current]");

/** How many of a canvas's pixels have exactly the colour of one of the style sheet's inks, such as `hue-1`. */
export function pixels(drawing, ink) {
  return drawing.evaluate((element, ink) => {
    const colour = getComputedStyle(element).getPropertyValue(`--${ink}`).trim();
    const wanted = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)).concat(255);
    const { data } = element.getContext("2d").getImageData(0, 0, element.width || 1, element.height || 1);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) count += wanted.every((part, index) => data[at + index] === part);
    return count;
  }, ink);
}

/** No axe-core violation on the page as it stands, light or dark. */
export async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 200))}`)).toEqual([]);
  }
}

/** Presses a button and gives the name and the bytes of the file that it saves. */
export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 90_000 }), trigger.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Waits, because canvases follow a new width a frame later. */
export const expectNoSidewaysScroll = (page) =>
  expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
