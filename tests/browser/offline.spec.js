import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { serve } from "../../scripts/lib/static-server.js";
import { button, downloaded, expect, input, open, test, verdict } from "./site.js";

test.use({ serviceWorkers: "allow" });

const release = (page) => page.locator("html").getAttribute("data-release");
const untilKept = (page) => expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller), { timeout: 60_000 }).toBe(true);

/** Classifies, uses both workers, and visits every view. */
async function useEveryView(page) {
  await input(page).fill("x^3, y^3, z^3, x y z");
  await expect(verdict(page)).toContainText("tie");
  await expect(button(page, /Change/).first()).toBeVisible();
  await expect(page.getByRole("region", { name: "The quotient" })).toContainText("dimension 19");
  for (const [name, text] of [["Tables", "not in normal form"], ["Practice", "Hint"], ["Learn", "staircase"]]) {
    await page.getByRole("link", { name, exact: true }).click();
    await expect(page.locator("main")).toContainText(text);
  }
  await page.evaluate(() => (location.hash = "#view=lab&variables=3&samples=1000"));
  await expect(page.getByRole("group", { name: "Results" }).getByRole("status")).toContainText("network gets", { timeout: 90_000 });
}

test("after one visit, every view works with the server stopped", async ({ page, problems }) => {
  const site = await serve("dist", { path: "/some/where/" });
  await page.goto(site.address);
  await untilKept(page);
  await site.stop();
  await page.reload();
  await useEveryView(page);
  // Chromium logs the failed look for a newer release, though the page handles it.
  const complaints = problems.splice(0).filter((problem) => !problem.includes("fetching the script"));
  expect(complaints).toEqual([]);
});

test("a new release replaces the old one whole, and keeps what was typed", async ({ page }, info) => {
  const [source, folder] = [info.outputPath("source"), info.outputPath("site")];
  cpSync("dist", folder, { recursive: true });
  const site = await serve(folder);
  await page.goto(site.address);
  await untilKept(page);
  const old = await release(page);
  const lookForRelease = () => page.evaluate(() => navigator.serviceWorker.ready.then((registration) => registration.update()));
  // Looks that overlap share one answer, so the page's own has to end before the release changes.
  await lookForRelease();

  cpSync("target/site", source, { recursive: true });
  appendFileSync(`${source}/base.css`, "h1 { letter-spacing: 3px; }");
  execFileSync(process.execPath, ["scripts/lib/finish-site.js", source, folder]);
  await lookForRelease();
  await expect(page.getByText("A new release is ready")).toBeVisible({ timeout: 60_000 });

  // The server has none of the old files now, yet the old tab can still start a worker.
  await input(page).fill("x^3, y^3, x y");
  await expect(button(page, /Change/).first()).toBeVisible();

  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await button(page, "Reload").click();
  await expect(page.locator(".masthead h1")).toHaveCSS("letter-spacing", "3px");
  await expect(input(page)).toHaveValue("x^3, y^3, x y");
  await expect(button(page, /Change/).first()).toBeVisible();
  const current = await release(page);
  expect(new Set(requests.join().match(/release-\w+/g))).toEqual(new Set([current]));
  expect(current).not.toBe(old);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringContaining(current)]);
  // An open page would still look for a newer release, and complain of the stopped server.
  await page.close();
  await site.stop();
});

test("a second copy in a sub-folder is not taken for an outdated release", async ({ page }, info) => {
  const [source, folder] = [info.outputPath("source"), info.outputPath("site")];
  cpSync("dist", folder, { recursive: true });
  cpSync("target/site", source, { recursive: true });
  appendFileSync(`${source}/base.css`, "h1 { letter-spacing: 3px; }");
  execFileSync(process.execPath, ["scripts/lib/finish-site.js", source, `${folder}/copy`]);
  const site = await serve(folder);
  await page.goto(site.address);
  await untilKept(page);

  await page.goto(`${site.address}copy/`);
  await expect(page.locator(".masthead h1")).toHaveCSS("letter-spacing", "3px");
  // This is what the page of an earlier release says to whichever worker it finds.
  await page.evaluate(() => navigator.serviceWorker.controller.postMessage(document.documentElement.dataset.release));
  const controller = () => page.evaluate(() => navigator.serviceWorker.controller.scriptURL);
  await expect.poll(controller, { timeout: 60_000 }).toContain("/copy/");
  await expect(page.getByText("A new release is ready")).toHaveCount(0);
  await page.close();
  await site.stop();
});

test("the file that the page offers classifies and trains from a disk", async ({ browser, page }, info) => {
  // Another profile fetches the file, so the one that opens it has never seen the site.
  const visitor = await browser.newPage();
  await open(visitor);
  const { name, bytes } = await downloaded(visitor, visitor.getByRole("link", { name: /as one file/ }));
  await visitor.close();
  writeFileSync(info.outputPath(name), bytes);
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(info.outputPath(name)).href);
  await useEveryView(page);
});

test("the browser finds the site installable", async ({ page, context }) => {
  await open(page);
  await untilKept(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  expect(JSON.parse((await session.send("Page.getAppManifest")).data).display).toBe("standalone");
});

test("the policy stops a request to another origin", async ({ page, problems }) => {
  const other = await serve("dist");
  await open(page);
  const attempt = (address) => fetch(address, { mode: "no-cors" }).then(() => "sent", () => "stopped");
  expect(await page.evaluate(attempt, other.address)).toBe("stopped");
  expect(problems.splice(0).join()).toContain("Content Security Policy");
  await other.stop();
});
