// The work of scripts/bench-letters: how long the page's worker takes for each known answer in letters.

import assert from "node:assert/strict";

import { chromium } from "@playwright/test";

import { launchOptions } from "../scripts/lib/chromium.js";
import { serve } from "../scripts/lib/static-server.js";

/** Each text, with words that its verdict has to have. */
const KNOWN = [
  ["x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ)", "whenever"],
  ["x^a, y^b, z^c, x^(a-α) y^(b-β), y^(b-β) z^(c-γ)", "b=α+γ"],
  ["x^9, y^5, z^7, x^6 y^2, x^a y^2 z", "a=4"],
  ["x^a, y^b, x^2 y^3", "b=a+3"],
  ["x^a, y^b, z^c, x^p y^q z^r", "6 cases"],
];
const ROUNDS = 11;
const TARGET_MS = 100;

/** Logs the time from handing a worker each job to hearing that it has finished. */
function timeJobs() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (/** @type {{ name?: string }} */ message) {
    const start = performance.now();
    const hear = (/** @type {MessageEvent} */ { data }) => {
      if (data.kind !== "finished") return;
      this.removeEventListener("message", hear);
      console.log(`${message.name} ${performance.now() - start}`);
    };
    if (message.name) this.addEventListener("message", hear);
    Reflect.apply(post, this, [message]);
  };
}

const site = await serve(process.env.SITE ?? "dist");
const browser = await chromium.launch(launchOptions);

/** @type {(page: import("@playwright/test").Page, job: string) => Promise<number>} */
const timeOf = (page, job) =>
  page.waitForEvent("console", (line) => line.text().startsWith(`${job} `)).then((line) => Number(line.text().split(" ")[1]));

/**
 * The milliseconds for the statement and for the derivation of its first case, together.
 * @param {import("@playwright/test").Page} page
 * @param {string[]} known
 */
async function answer(page, [text, words]) {
  const [statement, derivation] = await Promise.all([timeOf(page, "read"), timeOf(page, "case"), page.fill("#ideal", text)]);
  assert((await page.textContent("#verdict"))?.includes(words), text);
  return statement + derivation;
}

console.log(`| Ideal | In a new worker | Median of ${ROUNDS} later runs | Target |\n|---|--:|--:|--:|`);
for (const known of KNOWN) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.addInitScript(timeJobs);
  await page.goto(`${site.address}index.html`);
  const first = await answer(page, known);
  const later = [];
  // The worker remembers its last text, so each run has another.
  for (let round = 1; round <= ROUNDS; round++) later.push(await answer(page, [known[0] + " ".repeat(round), known[1]]));
  const median = later.toSorted((a, b) => a - b)[ROUNDS >> 1];
  console.log(`| \`${known[0]}\` | ${first.toFixed(0)} ms | ${median.toFixed(1)} ms | ${TARGET_MS} ms |`);
  await page.close();
}
await browser.close();
await site.stop();
