import { readFile } from "node:fs/promises";

import { serve } from "../../scripts/lib/static-server.js";
import { button, currentStep, downloaded, expect, expectAccessible, open, test } from "./site.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const IDEAL = "x^4, y^7, x^2 y^3";
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function choose(page, label) {
  if (!(await page.getByRole("dialog").isVisible())) await button(page, "Export").click();
  await page.getByRole("combobox", { name: "Export" }).selectOption({ label });
  await expect(button(page, "Download")).toHaveAttribute("aria-disabled", "false");
}

test("documents are previewed, copied and downloaded, with a link back", async ({ page, baseURL }) => {
  await open(page, { ideal: IDEAL });
  await choose(page, "Ideal as Macaulay2 code");
  await expect(page.getByLabel("Preview")).toHaveValue(/x\^4, y\^7, x\^2\*y\^3/);
  await button(page, "Copy").click();
  await expect.poll(() => clipboard(page)).toContain(`-- ${baseURL}index.html#ideal=x%5E4`);

  await choose(page, "Result as JSON");
  await expect(page.getByLabel("Preview")).toHaveValue(/^\{/);
  const { name, bytes } = await downloaded(page, button(page, "Download"));
  expect(name).toBe("result.json");
  expect(JSON.parse(bytes).tables).toEqual([{ columns: ["x", "y"], rows: [[4, 7], [2, 4]] }]);
});

test("a figure is exported as TikZ, as SVG and as PNG", async ({ page }) => {
  await open(page, { ideal: IDEAL });
  await choose(page, "Complex as TikZ");
  await expect(page.getByLabel("Preview")).toHaveValue(/begin\{tikzpicture\}/);
  const widths = [];
  for (const [format, type] of [["SVG", "image/svg+xml"], ["PNG", "image/png"]]) {
    await choose(page, `Table as ${format}`);
    const { bytes } = await downloaded(page, button(page, "Download"));
    expect(bytes.toString("latin1")).toContain("#ideal=x%5E4");
    const viewer = await page.context().newPage();
    await viewer.setContent(`<img src="data:${type};base64,${bytes.toString("base64")}">`);
    widths.push(await viewer.locator("img").evaluate((image) => image.decode().then(() => image.naturalWidth)));
    await viewer.close();
  }
  expect(widths[0]).toBeGreaterThan(80);
  expect(widths[1] / 3 - 16).toBeCloseTo(widths[0], -0.5);
});

test("a reduction is exported too, and a broken table is refused with its cause", async ({ page }) => {
  await open(page, { view: "tables", table: "x,y;4,7;4,4" });
  await choose(page, "Reduction as a LaTeX document");
  await expect(page.getByLabel("Preview")).toHaveValue(/documentclass[^]*Rule 4a/);
  await page.keyboard.press("Escape");
  await page.getByLabel("Row 0, column 1").fill("5");
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText("colour 1: 5 ≠ 4");
});

test("a shared link restores the view and the step", async ({ page, context }) => {
  await open(page, { view: "tables", table: "x,y;4,7;4,4" });
  await button(page, "First step").click();
  await button(page, "Next step").click();
  await button(page, "Share").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const [link, other] = [await clipboard(page), await context.newPage()];
  await other.goto(link);
  await expect(currentStep(other)).toContainText("Rule 4b");
});

test("the handout has every step in full, the finished table and no controls", async ({ page }) => {
  await open(page, { ideal: IDEAL, step: 2 });
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".steps li:has(.detail)")).toHaveCount(11);
  await expect(button(page, "Play")).toBeHidden();
  await expect(page.getByRole("navigation")).toBeHidden();
  await expect(page.locator(".figures")).not.toContainText("so far");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator(".figures")).toContainText("so far");
});

test("the figure that will be saved is shown, and the finished table is whole at any step", async ({ page }) => {
  // One colour over 20 columns, which is more than the page draws.
  const names = Array.from({ length: 19 }, (_, at) => `y${at + 1}`);
  const ideal = ["x^19", ...names.map((name, at) => `${name}^${at + 101}`), ...names.map((name, at) => `x ${name}^${at + 100}`)].join(", ");
  await open(page, { ideal, step: 1 });
  const picture = page.getByRole("img", { name: "The figure to be saved" });
  const hasEveryEntry = async () => {
    const svg = (await downloaded(page, button(page, "Download"))).bytes.toString();
    return [18, ...names.map((_, at) => at + 101)].every((entry) => new RegExp(`>\\s*${entry}\\s*<`).test(svg));
  };
  await choose(page, "Table as SVG");
  await expect(picture).toBeVisible();
  const atFirstStep = await picture.evaluate((drawing) => drawing.toDataURL());
  expect(await hasEveryEntry()).toBe(false);
  await choose(page, "Finished table as SVG");
  expect(await hasEveryEntry()).toBe(true);
  expect(await picture.evaluate((drawing) => drawing.toDataURL())).not.toBe(atFirstStep);
  await expectAccessible(page);
  await choose(page, "Result as JSON");
  await expect(picture).toBeHidden();
});

test("a problem is handed out unsolved, as a link and as an iframe", async ({ page, baseURL }) => {
  await open(page, { view: "practice", seed: 5, solved: 9 });
  await button(page, "Share").click();
  await expect.poll(() => clipboard(page)).toBe(`${baseURL}index.html#view=practice&seed=5`);
  await choose(page, "This view as an iframe");
  await expect(page.getByLabel("Preview")).toHaveValue(/index\.html#view=practice&amp;seed=5&amp;embed=1"/);
  await choose(page, "This view as an iframe of the single file, which works in every sandbox");
  await expect(page.getByLabel("Preview")).toHaveValue(/notes\/table-ideals\.html#view=practice&amp;seed=5&amp;embed=1"/);
});

test("without a clipboard, Share shows the link", async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await open(page, { view: "practice", solved: 2 });
  const shown = page.waitForEvent("dialog").then((prompt) => prompt.dismiss().then(() => prompt.defaultValue()));
  await button(page, "Share").click();
  expect(await shown).toMatch(/#view=practice$/);
});

test("when the single file cannot be fetched, the page says so", async ({ page, context, problems }) => {
  await open(page);
  await page.waitForLoadState("networkidle");
  await context.setOffline(true);
  await page.getByRole("link", { name: "Download it all as one file" }).click();
  await expect(page.getByText("The file could not be fetched")).toBeVisible();
  expect(problems.splice(0).join()).toContain("ERR_INTERNET_DISCONNECTED");
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("the single file is downloaded without a network", async ({ page }) => {
    const site = await serve("dist", { path: "/tool/" });
    await page.goto(site.address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await site.stop();
    const { name, bytes } = await downloaded(page, page.getByRole("link", { name: "Download it all as one file" }));
    expect(name).toBe("table-ideals.html");
    expect(bytes.equals(await readFile("dist/table-ideals.html"))).toBe(true);
  });
});
