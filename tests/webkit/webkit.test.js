// The main jobs in WebKit.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { serve, serveFiles } from "../../scripts/lib/static-server.js";
import { startWebKit } from "./driver.js";

const site = await serve("dist", { path: "/course/", headers: { "Access-Control-Allow-Origin": "*" } });
const browser = await startWebKit();
after(() => Promise.all([browser.stop(), site.stop()]));
mkdirSync("test-results", { recursive: true });

for (const [edition, address] of [["site", site.address], ["file", pathToFileURL("dist/table-ideals.html").href]]) {
  test(`typing, repairing and stepping in the ${edition}`, async () => {
    await browser.open(`${address}#ideal=`);
    await browser.type("#ideal", "x1^9, x2^5, x3^7, x1^6 x2^2, x1^3 x2^2 x3");
    await browser.shows('[data-verdict="not-table"]', "colour 1");
    await browser.click(".repairs button:not(.more)");
    await browser.shows('[data-verdict="table"]');
    await browser.click(".icon.back");
    await browser.shows(".steps [aria-current]", "balances");
    await browser.shows(".quotient", "dimension");
    writeFileSync(`test-results/webkit-${edition}.png`, await browser.screenshot());

    const inked = await browser.run(() =>
      [...document.querySelectorAll(".figures canvas")].map((it) => it.getContext("2d").getImageData(0, 0, it.width, it.height).data.filter(Boolean).length),
    );
    // The table, the hills and the complex.
    assert.deepEqual(inked.map((count) => count > 2_000), [true, true, true]);
  });
}

test("the failing primes, a map, an ideal in letters and the Lab", async () => {
  for (const [link, selector, words] of [
    ["ideal=x^14,y^21,z^25,x^2*y^9*z^13", ".quotient", "5011"],
    ["ideal=x^a,y^b,x^2*y^3 where a=3..12, b=4..12", ".parameters canvas", ""],
    ["ideal=x^a,y^b,x^2*y^3", '[data-verdict="conditions"]', "exactly"],
    ["view=lab&variables=3&samples=1000", "[role=status]", "network gets"],
  ]) {
    await browser.open(`${site.address}#${encodeURI(link)}`);
    await browser.shows(selector, words);
  }
});

test("the current tab and the defined words are underlined", async () => {
  await browser.open(site.address);
  for (const selector of [".masthead [aria-current]", ".term"]) {
    await browser.shows(selector);
    assert.equal(await browser.run((selector) => getComputedStyle(document.querySelector(selector)).textDecorationLine, selector), "underline");
  }
});

for (const [file, outcome, selector, words] of [
  ["table-ideals.html", "runs with its worker", ".quotient", "dimension 19"],
  ["index.html", "names the file that runs there", "body", "table-ideals.html"],
]) {
  test(`in a sandboxed frame, ${file} ${outcome}`, async (context) => {
    const tag = `<iframe sandbox="allow-scripts" src="${site.address}${file}#ideal=x^3,y^3,z^3,xyz" width="1300" height="700"></iframe>`;
    const course = await serveFiles(async () => Buffer.from(`<!doctype html>${tag}`));
    context.after(course.stop);
    await browser.open(course.address);
    await browser.enterFrame();
    await browser.shows(selector, words);
  });
}
