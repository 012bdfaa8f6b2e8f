// The work of scripts/bench-page: the first load, the time from a key to the painted result, and one huge ideal.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";

import { launchOptions } from "../scripts/lib/chromium.js";
import { serve } from "../scripts/lib/static-server.js";

const KEYSTROKES = 200;

/** The first ideal that `cargo bench --bench classify` wrote for a number of variables. */
const family = (/** @type {number} */ variables) => readFileSync(`target/tmp/classify-${variables}.txt`, "utf8").split("\n")[0];

/** @type {(values: number[], share: number) => number} */
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

const site = await serve("dist");
const browser = await chromium.launch(launchOptions);
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });

/**
 * Does something to the page and times the main thread until the next frame has been painted, in milliseconds.
 * `work` leaves out the wait for that frame to be due, which depends on the screen alone; `elapsed` includes it.
 * @param {import("@playwright/test").Page} page
 * @param {[string, string]} events The first event of the action, and the one that the page answers.
 * @param {() => Promise<unknown>} action
 * @returns {Promise<{ work: number, elapsed: number }>}
 */
async function timed(page, events, action) {
  const watch = await page.evaluateHandle(([first, last]) => {
    const nextTask = () => new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve(performance.now());
      channel.port2.postMessage(0);
    });
    const timing = new Promise((resolve) => {
      let start = 0;
      addEventListener(first, () => (start = performance.now()), { capture: true, once: true });
      addEventListener(last, () => {
        let handled = Infinity;
        nextTask().then((time) => (handled = time));
        requestAnimationFrame(async () => {
          const due = performance.now();
          const idle = Math.max(0, due - handled);
          const painted = await nextTask();
          resolve({ work: painted - start - idle, elapsed: painted - start });
        });
      }, { capture: true, once: true });
    });
    return { timing };
  }, events);
  await action();
  return watch.evaluate(({ timing }) => timing);
}

async function firstLoad() {
  const page = await newPage();
  /** @type {Map<string, number>} */
  const sizes = new Map();
  page.on("request", (request) => {
    const path = new URL(request.url()).pathname.slice(1) || "index.html";
    if (!path.includes("worker")) sizes.set(path, gzipSync(readFileSync(`dist/${path}`), { level: 9 }).length);
  });
  await page.goto(site.address, { waitUntil: "networkidle" });
  /** @param {RegExp} kind */
  const kilobytes = (kind) => ([...sizes].filter(([path]) => kind.test(path)).reduce((sum, [, size]) => sum + size, 0) / 1000).toFixed(0);
  console.log(`First load, gzipped: ${kilobytes(/\.(html|css|js|wasm)$/)} kB, of which ${kilobytes(/\.wasm$/)} kB is wasm. Fonts add ${kilobytes(/\.woff2$/)} kB.\n`);
  await page.close();
}

/**
 * Types over the last digit again and again, so that every key gives a new ideal and the verdict keeps changing.
 * @param {string} title
 * @param {string} text
 */
async function keystrokes(title, text) {
  const page = await newPage();
  await page.goto(`${site.address}#ideal=${encodeURIComponent(text)}`, { waitUntil: "networkidle" });
  const [input, verdicts] = [page.locator("#ideal"), new Set()];
  const times = [];
  const digits = [text.endsWith("7") ? "8" : "7", text.slice(-1)];
  for (let key = 0; key < KEYSTROKES; key++) {
    await input.evaluate((/** @type {HTMLTextAreaElement} */ area) => {
      area.focus();
      area.setSelectionRange(area.value.length - 1, area.value.length);
    });
    await page.waitForTimeout(110);
    times.push(await timed(page, ["keydown", "input"], () => page.keyboard.press(digits[key % 2])));
    verdicts.add(await page.locator("#verdict").getAttribute("data-verdict"));
  }
  assert.deepEqual(verdicts, new Set(["table", "not-table"]));
  const [work, elapsed] = [times.map((time) => time.work), times.map((time) => time.elapsed)];
  const figures = [percentile(work, 0.5), percentile(work, 0.95), percentile(elapsed, 0.95)];
  console.log(`| ${title} | ${figures.map((time) => `${time.toFixed(1)} ms`).join(" | ")} |`);
  await page.close();
}

async function hundredVariables() {
  const verdicts = [];
  const steps = [];
  for (let run = 0; run < 5; run++) {
    const page = await newPage();
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(site.address, { waitUntil: "networkidle" });
    await page.locator("#ideal").selectText();
    await page.evaluate((text) => navigator.clipboard.writeText(text), family(100));
    verdicts.push((await timed(page, ["keydown", "paste"], () => page.keyboard.press("Control+V"))).elapsed);
    assert.match((await page.locator("#verdict").textContent()) ?? "", /one table, 99 colours/);
    await page.getByLabel("First step").click();
    for (let step = 0; step < 8; step++) {
      steps.push((await timed(page, ["pointerdown", "click"], () => page.getByLabel("Next step").click())).elapsed);
    }
    await page.close();
  }
  const [verdict, step] = [verdicts, steps].map((times) => percentile(times, 0.5).toFixed(0));
  console.log(`\n100 variables: ${verdict} ms from pasting to the painted verdict, and ${step} ms for a step (medians).`);
}

await firstLoad();
console.log("| Keystroke | Median work | 95th percentile | With the wait for the frame |\n|---|--:|--:|--:|");
await keystrokes("3 variables, 5 generators", "x1^9, x3^7, x1^6 x2^2, x1^4 x2^2 x3, x2^5");
await keystrokes("10 variables, 55 generators", family(10));
await hundredVariables();
await browser.close();
await site.stop();
