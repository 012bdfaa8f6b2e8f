// The work of scripts/bench-letters: how long the page's worker takes for each known answer in letters.
/* global JobRunner */

import assert from "node:assert/strict";

import { chromium } from "@playwright/test";

import { launchOptions } from "../scripts/lib/chromium.js";
import { serve } from "../scripts/lib/static-server.js";

/** Each text, with its number of cases. */
const KNOWN = Object.entries({
  "x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ)": 1,
  "x^a, y^b, z^c, x^(a-α) y^(b-β), y^(b-β) z^(c-γ)": 1,
  "x^9, y^5, z^7, x^6 y^2, x^a y^2 z": 1,
  "x^a, y^b, x^2 y^3": 2,
  "x^a, y^b, z^c, x^p y^q z^r": 6,
});
const LATER_RUNS = 11;
const TARGET_MS = 100;

/**
 * Runs in the page. It gives a new worker the jobs for a statement and for the derivation of each case, again and
 * again, and times each round from the first message to the last. Starting the worker is not timed.
 * @param {{ text: string, rounds: number }} task
 */
async function timeInWorker({ text, rounds }) {
  /** @type {(kind: string, value: any) => void} */
  let hear = () => {};
  const runner = new JobRunner("worker", (kind, value) => hear(kind, value));
  /** @type {(name: string, job: unknown) => Promise<any>} */
  const ask = (name, job) =>
    new Promise((resolve, reject) => {
      /** @type {unknown} */
      let reply;
      hear = (kind, value) => (kind === "reply" ? (reply = value) : kind === "finished" ? resolve(reply) : reject(value));
      runner.run(name, job);
    });
  await ask("read", "x");
  const times = [];
  let cases = 0;
  for (let round = 0; round < rounds; round++) {
    // The worker remembers its last text, so each round has another.
    const [own, start] = [text + " ".repeat(round), performance.now()];
    cases = (await ask("read", own)).Ok.Letters.count;
    await ask("case", [own, 0]);
    const shown = performance.now() - start;
    for (let position = 1; position < cases; position++) await ask("case", [own, position]);
    times.push({ shown, all: performance.now() - start });
  }
  runner.stop();
  return { cases, times };
}

const site = await serve(process.env.SITE ?? "dist");
console.log("| Ideal | First time | With all cases | Later, with all cases | Target |\n|---|--:|--:|--:|--:|");
for (const [text, expected] of KNOWN) {
  // In a new browser, none of the worker's code has been compiled yet.
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(`${site.address}index.html#view=learn`, { waitUntil: "networkidle" });
  const { cases, times } = await page.evaluate(timeInWorker, { text, rounds: 1 + LATER_RUNS });
  assert.equal(cases, expected, text);
  const median = times.slice(1).map(({ all }) => all).toSorted((a, b) => a - b)[LATER_RUNS >> 1];
  const figures = [times[0].shown, times[0].all, median, TARGET_MS].map((time) => `${time.toFixed(0)} ms`);
  console.log(`| \`${text}\` | ${figures.join(" | ")} |`);
  await browser.close();
}
await site.stop();
