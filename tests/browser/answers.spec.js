// An answer belongs to its question: nothing that was found for an earlier one is shown undimmed, or exported.

import { button, expect, input, open, test, verdict } from "./site.js";

const quotient = (page) => page.getByRole("region", { name: "The quotient" });
const exportTitles = (page) => page.getByRole("combobox", { name: "Export" }).locator("option").allTextContents();

/** The text inside an element that is drawn at full contrast. */
const undimmedText = (element) =>
  element.evaluate((root) => {
    const isDimmed = (node) => node && (Number(getComputedStyle(node).opacity) < 0.6 || isDimmed(node.parentElement));
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    let text = "";
    while (walker.nextNode()) {
      const { parentElement, data } = walker.currentNode;
      if (parentElement.checkVisibility() && !isDimmed(parentElement)) text += data;
    }
    return text.replace(/\s/g, " ");
  });

/** Keeps the workers from starting, so that all work is slow. Gives the function that lets them go. */
async function holdWorkers(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.context().route("**/worker_bg.wasm", (route) => released.then(() => route.continue()));
  return release;
}

// Its dimension is 40 · 41 · 43 − 27 · 29 · 28 = 48,596, and its ranks take a long time.
const SLOW_FAMILY = "x^a, y^41, z^43, x^13 y^12 z^15 where a = 40 in 14..60";

for (const height of [768, 2000]) {
  test(`the invariants of one member do not stay while a slider is stepped, in a window ${height} px high`, async ({ page }) => {
    await page.setViewportSize({ width: 1366, height });
    await open(page, { ideal: SLOW_FAMILY });
    await expect(quotient(page)).toContainText("48,596");
    await page.getByRole("slider").focus();
    for (let step = 0; step < 8; step++) {
      await page.keyboard.press("ArrowRight");
      await page.waitForTimeout(200);
      if (step > 0) expect(await undimmedText(quotient(page))).not.toContain("48,596");
    }
    // 48 · 41 · 43 − 35 · 29 · 28
    await expect.poll(() => undimmedText(quotient(page))).toContain("56,204");
  });
}

test("work can be cancelled under a half-typed text, and started again", async ({ page }) => {
  const release = await holdWorkers(page);
  await open(page, { ideal: "x^4, y^7, x^2 y^3" });
  await expect(button(quotient(page), "Cancel").first()).toBeVisible();
  await input(page).press("End");
  await page.keyboard.type("^");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "error");
  await button(page, "Cancel").click();
  await expect(button(page, "Cancel")).toHaveCount(0);
  await input(page).press("Backspace");
  await button(page, "Start again").first().click();
  release();
  // 4 · 7 − 2 · 4
  await expect(quotient(page)).toContainText("dimension 20");
});

test("the reading of a slow text can be cancelled and started again", async ({ page }) => {
  await open(page);
  const release = await holdWorkers(page);
  await input(page).fill("x^400, (x, y, z)^400");
  const row = page.locator(".verdict-row");
  await button(row, "Cancel").click();
  await expect(verdict(page)).toHaveText("Reading was cancelled.");
  release();
  await button(row, "Start again").click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "not-table", { timeout: 90_000 });
});

test("while a text or a table has an error, Export offers no figure of the one before", async ({ page }) => {
  for (const [state, field] of [[{ ideal: "x^4, y^7, x^2 y^3" }, input(page)], [{ view: "tables" }, page.getByLabel("Row 0, column 1")]]) {
    await open(page, state);
    await button(page, "Export").click();
    await expect.poll(() => exportTitles(page)).toContain("Table as SVG");
    await page.keyboard.press("Escape");
    await field.fill("x^5, y^");
    await button(page, "Export").click();
    await expect(page.getByRole("dialog")).toContainText("belong to an earlier text");
    expect((await exportTitles(page)).filter((title) => /TikZ|SVG|PNG|CSV/.test(title))).toEqual([]);
    await expect(button(page, "Download")).toHaveAttribute("aria-disabled", "true");
    await page.keyboard.press("Escape");
  }
});

test("a ring that has just been typed wins over a prime that was clicked before", async ({ page }) => {
  await open(page, { ideal: "x^3, y^3, z^3" });
  await page.locator(".failing-primes").getByRole("link", { name: "3", exact: true }).first().click();
  const field = page.getByLabel("Characteristic", { exact: true });
  await expect(field).toHaveValue("3");
  await input(page).fill("x^4, y^3, z^3");
  await expect(field).toHaveValue("3");
  await input(page).fill("R = ZZ/2[x,y,z]; ideal(x^2, y^2, z^2)");
  await expect(field).toHaveValue("");
  await expect.poll(() => undimmedText(quotient(page))).toContain("characteristic 2");
  await expect(page).not.toHaveURL(/char=/);

  await open(page, { ideal: "R = ZZ/2[x,y,z]; ideal(x^2, y^2, z^2)", char: 11 });
  await expect(quotient(page)).toContainText("states characteristic 2, but characteristic 11 is used");
});

test("a typed ring wins on a map too", async ({ page }) => {
  await open(page, { ideal: "x^a, y^2, z^2 where a = 2..3", map: "wlp", char: 11 });
  const family = page.getByRole("group", { name: "Family" });
  await family.getByText("As text").click();
  await expect(family).toContainText("characteristic 11");
  await input(page).fill("R = ZZ/2[x,y,z]; ideal(x^a, y^2, z^2) where a = 2..3");
  await expect.poll(() => undimmedText(family)).toContain("characteristic 2");
  await expect(family).not.toContainText("characteristic 11");
});

const UNREAD = "Take $(x^4, y^7, x^2 y^3)$ to the third.";

test("a verdict says that it is about the formula alone, and quotes what was not understood", async ({ page }) => {
  await open(page, { ideal: UNREAD });
  await expect(verdict(page)).toContainText(/A table ideal.*about the formula alone/);
  await expect(verdict(page)).toContainText(UNREAD);
  await button(page, "Present").click();
  await expect(verdict(page)).toContainText(UNREAD);
});
