// The work of scripts/bench-invariants. No program's start-up is timed, and the answers have to agree.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { chromium } from "@playwright/test";

import { launchOptions } from "../scripts/lib/chromium.js";
import { serve } from "../scripts/lib/static-server.js";

/** @typedef {{ title: string, ideal: string, characteristic: number, hilbert?: boolean, verify?: boolean }} Case */

/** @type {Case[]} */
const CASES = [
  { title: "Hilbert function of a table: 10 variables, 9 colours", ideal: "table", characteristic: 0, hilbert: true },
  ...[0, 32003].flatMap((characteristic) => {
    const field = characteristic ? `ℤ/${characteristic}` : "ℚ";
    return [
      { title: `SLP of (a⁶, …, e⁶, a⁵b) over ${field}`, ideal: "product", characteristic },
      { title: "The same by `--verify`, without tensor factors", ideal: "product", characteristic, verify: true },
      { title: `SLP of (a⁵, …, d⁵, e⁴, a⁴b³c²de) over ${field}`, ideal: "connected", characteristic },
    ];
  }),
];
const BROWSER_RUNS = 11;

const ideals = Object.fromEntries(
  readFileSync("benches/invariants.txt", "utf8").trim().split("\n").map((line) => line.split(": ")),
);

/** @type {(program: string, ...options: string[]) => string} */
const run = (program, ...options) => execFileSync(program, options, { encoding: "utf8", stdio: ["ignore", "pipe", 2] });

/** Criterion's median for each of its benchmarks, in seconds. */
function nativeTimes() {
  const cargo = ["bench", "--no-default-features", "--features", "cli", "--bench", "invariants"];
  const printed = run("cargo", ...cargo, "--", "--output-format", "bencher");
  const lines = printed.matchAll(/^test (\S+) \.\.\. bench: +([\d,]+) ns/gm);
  return new Map([...lines].map(([, name, time]) => [name, Number(time.replaceAll(",", "")) / 1e9]));
}

/** @param {Case} which */
const criterionName = ({ ideal, characteristic, hilbert, verify }) =>
  hilbert ? `hilbert/${ideal}` : `slp/${verify ? "whole-" : ""}${ideal}-${characteristic}`;

/** @type {Map<string, string>} */
const baselineRuns = new Map();

/**
 * One run of Macaulay2, in seconds, with its answer held against ours.
 * @param {Case} which
 */
function baselineTime({ ideal, characteristic, hilbert, verify }) {
  if (process.argv.includes("--quick") && ideal === "product" && characteristic === 0) return undefined;
  const task = [hilbert ? "hilbert" : "slp", ideal, String(characteristic)];
  const printed = baselineRuns.get(task.join()) ?? run("M2", "--script", "benches/baseline/invariants.m2", ...task);
  baselineRuns.set(task.join(), printed);
  const [seconds, answer] = printed.trim().split("\n");
  const options = ["--json", "--char", String(characteristic), verify ? "--verify" : "--lefschetz"];
  const ours = JSON.parse(run("target/release/table-ideals", "invariants", ideals[ideal], ...options));
  // The baseline lists the Hilbert function from the socle degree down.
  assert.equal(answer, hilbert ? `{${ours.hilbert.reverse().join(", ")}}` : String(ours.slp));
  return Number(seconds);
}

/**
 * The median time of the job for one characteristic in a started worker, in seconds: from the text to its sentences.
 * @param {import("@playwright/test").Page} page
 * @param {Case} which
 */
async function browserTime(page, { ideal, characteristic, verify = false }) {
  const job = JSON.stringify({ text: ideals[ideal], characteristic: String(characteristic), verify });
  /** @type {number[]} */
  const times = await page.evaluate(`new Promise((resolve, reject) => {
    const times = [];
    let start, answered;
    const again = () => {
      [start, answered] = [performance.now(), false];
      runner.run("invariants", ${job});
    };
    const runner = new JobRunner("worker", (kind, value) => {
      if (kind === "reply") return void (answered ||= "CanVerify" in value);
      if (!answered) return reject(new Error(value ?? "no answer"));
      if (times.push(performance.now() - start) <= ${BROWSER_RUNS}) return again();
      runner.stop();
      resolve(times.slice(1));
    });
    again();
  })`);
  return times.sort((a, b) => a - b)[(BROWSER_RUNS - 1) / 2] / 1e3;
}

/** @param {number} number */
const rounded = (number) => number.toLocaleString("en-GB", { maximumSignificantDigits: 3 });

/** @param {number} seconds */
function duration(seconds) {
  if (seconds >= 1) return `${rounded(seconds)} s`;
  return seconds >= 1e-3 ? `${rounded(seconds * 1e3)} ms` : `${rounded(seconds * 1e6)} µs`;
}

const native = nativeTimes();
const baseline = CASES.map(baselineTime);
const site = await serve("dist");
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(site.address);
  await page.locator('.invariants[aria-busy="false"] .facts p').first().waitFor();
  console.log("| Case | Macaulay2 | Native | Times faster | Browser, whole job |\n|---|--:|--:|--:|--:|");
  for (const [position, which] of CASES.entries()) {
    const [theirs, ours] = [baseline[position], native.get(criterionName(which))];
    assert.ok(ours, `criterion did not report ${criterionName(which)}`);
    const cells = theirs ? [duration(theirs), duration(ours), rounded(theirs / ours)] : ["not run", duration(ours), ""];
    console.log(`| ${[which.title, ...cells, duration(await browserTime(page, which))].join(" | ")} |`);
  }
} finally {
  await browser.close();
  await site.stop();
}
