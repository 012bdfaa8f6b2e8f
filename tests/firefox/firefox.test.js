// The main job in Firefox. Playwright drives only its own patched build, so this uses Puppeteer and WebDriver BiDi.

import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

import { onPath } from "../../scripts/lib/chromium.js";
import { serve, serveFiles } from "../../scripts/lib/static-server.js";

const site = await serve("dist", { path: "/course/", headers: { "Access-Control-Allow-Origin": "*" } });
const browser = await puppeteer.launch({ browser: "firefox", executablePath: onPath("firefox-esr") ?? onPath("firefox") });
after(() => Promise.all([browser.close(), site.stop()]));
mkdirSync("test-results", { recursive: true });

for (const [edition, address] of [["site", site.address], ["file", pathToFileURL("dist/table-ideals.html").href]]) {
  test(`typing, repairing and stepping in the ${edition}`, async () => {
    const [page, problems] = [await browser.newPage(), []];
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(`${address}#ideal=`);
    await (await page.waitForSelector("#ideal")).type("x1^9, x2^5, x3^7, x1^6 x2^2, x1^3 x2^2 x3");
    await page.waitForSelector('[data-verdict="not-table"]');
    await (await page.waitForSelector(".repairs button:not(.more)")).click();
    await page.waitForSelector('[data-verdict="table"]');
    await page.click(".icon.back");
    await page.waitForSelector(".steps [aria-current] ::-p-text(balances)");
    await page.waitForSelector(".quotient ::-p-text(dimension)");
    await page.screenshot({ path: `test-results/firefox-${edition}.png`, fullPage: true });

    const inked = await page.$$eval(".figures canvas", (canvases) =>
      canvases.map((canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length),
    );
    // The table, the hills and the complex.
    assert.deepEqual(inked.map((count) => count > 2_000), [true, true, true]);
    assert.deepEqual(problems, []);
  });
}

for (const file of ["index.html", "table-ideals.html"]) {
  test(`${file} and its worker run in a sandboxed frame`, async (context) => {
    const tag = `<iframe sandbox="allow-scripts" src="${site.address}${file}#ideal=x^3,y^3,z^3,xyz" width="1300" height="700"></iframe>`;
    const course = await serveFiles(async () => Buffer.from(`<!doctype html>${tag}`));
    context.after(course.stop);
    const page = await browser.newPage();
    await page.goto(course.address);
    const frame = await page.waitForFrame((frame) => frame.url().includes(file));
    await frame.waitForFunction(() => document.querySelector(".quotient")?.textContent.includes("dimension 19"), { polling: 100 });
  });
}

test("a text that Firefox will not keep in its history gets a warning", async () => {
  const page = await browser.newPage();
  await page.goto(`${site.address}#ideal=`);
  await (await page.waitForSelector("#ideal")).evaluate((area) => {
    // Each space takes three characters in a link, which is then above 16 MiB.
    area.value = `x^2,${" ".repeat(6_000_000)}y^2`;
    area.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await page.waitForSelector("[role=alert] ::-p-text(a reload will not keep it)");
});
