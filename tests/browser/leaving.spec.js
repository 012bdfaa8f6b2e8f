// A view, a lesson or a problem leaves nothing behind, whatever it was doing.

import { button, expect, fragment, open, test, verdict } from "./site.js";

const IDEAL = "x^4, y^7, x^2 y^3";
const link = (page, name) => page.getByRole("link", { name, exact: true });
const shown = (page) => page.locator("main").innerText();

test("a new problem or lesson looks as it does after a reload", async ({ page }) => {
  const turns = [
    [{ view: "practice" }, button(page, "New problem")],
    ...[1, 2, 3, 4, 5].map((lesson) => [{ view: "learn", lesson }, page.getByRole("link", { name: /^Next/ })]),
  ];
  for (const [state, control] of turns) {
    await open(page, state);
    await expect(control).toBeVisible();
    const [before, address] = [await shown(page), page.url()];
    await control.click();
    await expect.poll(() => shown(page)).not.toBe(before);
    // Parts of a lesson come from a worker, so both pages are read until they have settled.
    await expect.poll(() => page.url()).not.toBe(address);
    const afresh = await page.context().newPage();
    await afresh.goto(page.url());
    await expect(async () => expect(await shown(page)).toBe(await shown(afresh))).toPass({ timeout: 30_000 });
    await afresh.close();
  }
});

test("a view can be left right after its steps were used", async ({ page }) => {
  await open(page, { view: "tables" });
  for (const view of ["Classify", "Tables", "Classify"]) {
    await link(page, view).click();
    await page.getByLabel("First step").click();
    await page.getByLabel("Next step").click();
    await link(page, "Learn").click();
    await expect(page.locator(".lesson")).toBeVisible();
  }
});

test("Back closes the Export dialogue", async ({ page }) => {
  await open(page, { view: "tables" });
  await page.goto(`index.html${fragment({ ideal: IDEAL })}`);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a figure can be exported after it has left the page", async ({ page }) => {
  await open(page, { ideal: IDEAL });
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.locator("#ideal").evaluate((area) => {
    area.value = "x^2, y^2, z^2, w^2";
    area.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await expect(page.locator(".staircase-figure")).toHaveCount(0);
  await page.getByRole("combobox", { name: "Export" }).selectOption({ label: "Staircase as SVG" });
  await expect(page.getByLabel("Preview")).toHaveValue(/<svg/);
});
