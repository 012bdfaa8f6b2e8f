// Exponents that are letters.

import { button, canvas, currentStep, expect, expectAccessible, expectNoSidewaysScroll, input, open, pixels, test, verdict } from "./site.js";

const APERY = "x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ)";
const NOTCH = "x^a, y^b, x^2 y^3";

const cases = (page) => page.getByRole("group", { name: "Cases" }).getByRole("button");
const summary = (page) => page.locator(".result:not([inert]) > .case-summary");

async function exported(page, title) {
  await button(page, "Export").click();
  await page.getByRole("combobox", { name: "Export" }).selectOption(title);
  return page.getByRole("textbox", { name: "Preview" });
}

test("the paper's family is answered with its inequalities, a table of forms and a derivation", async ({ page }) => {
  await open(page);
  await input(page).fill(APERY);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "conditions");
  await expect(verdict(page)).toContainText("minimal as written, that is, for 1≤β≤b−1 and max(1,b−a+1)≤γ≤min(b−1,c−1)");
  await expect(page.locator(".steps")).toContainText("always balances: b=(b−γ)+γ");
  await expect(page.locator(".twin table tbody td")).toHaveText(["b", "a", "c", "β", "b − γ", "γ"]);
  await expect.poll(() => pixels(canvas(page, "Table"), "hue-1")).toBeGreaterThan(100);
  await expect.poll(() => pixels(canvas(page, "Complex"), "hue-1")).toBeGreaterThan(100);
  await expect(page.locator(".hills, .quotient, .edit-table:visible")).toHaveCount(0);
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
});

test("each case has its own derivation and link, and its example opens as an ideal of numbers", async ({ page }) => {
  await open(page, { ideal: NOTCH });
  await expect(cases(page)).toHaveText([/b=a\+3/, /a=b\+2/]);
  await cases(page).last().click();
  await expect(cases(page).last()).toBeFocused();
  await expect(page).toHaveURL(/case=2/);
  await page.reload();
  await expect(summary(page)).toContainText("a=b+2, with b≥4");
  await expect(page.locator(".twin th")).toHaveText(["y", "x"]);
  await button(page, /Open the example/).click();
  await expect(input(page)).toHaveValue("x^6, y^4, x^2*y^3");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await expect(page.locator(".quotient")).toBeVisible();
  await page.goBack();
  await expect(cases(page).last()).toHaveAttribute("aria-pressed", "true");
});

test("many cases are chosen by number", async ({ page }) => {
  await open(page, { ideal: "w^a, x^b, y^c, z^d, w x y z", case: 99 });
  await expect(verdict(page)).toContainText("24 cases");
  await expect(summary(page)).toContainText("Case 24");
  await page.getByRole("spinbutton", { name: "Case" }).fill("7");
  await page.keyboard.press("Enter");
  await expect(summary(page)).toContainText("Case 7");
});

test("never has its reason, and what letters cannot do offers ranges", async ({ page }) => {
  await open(page, { ideal: "x^a, y^a, x y" });
  await expect(verdict(page)).toContainText("Never a table ideal");
  await expect(currentStep(page)).toContainText("So there is no such table");
  await input(page).fill("x^a, x^b");
  await expect(verdict(page)).toContainText("divides the other");
  await expect(page.locator(".derivation")).toHaveCount(0);
  await input(page).fill("x^(a*b), y^b, x y");
  await expect(verdict(page)).toContainText("not linear");
  await page.locator(".fixes button").click();
  await expect(canvas(page, "Map")).toBeVisible();
});

test("a statement is dimmed under a half-typed text, and is qualified by what was not understood", async ({ page }) => {
  await open(page, { ideal: NOTCH });
  await expect(summary(page)).toBeVisible();
  await input(page).fill(`${NOTCH}, z^(`);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "error");
  await expect(page.locator("[inert] .cases")).toBeVisible();
  await input(page).fill(`$K = (${NOTCH})$. Frobnicate it gently.`);
  await expect(verdict(page)).toContainText(/exactly when.*formula alone.*Frobnicate it gently/);
});

test("a presentation keeps the answer for its last step", async ({ page }) => {
  await open(page, { ideal: NOTCH });
  await expect(summary(page)).toBeVisible();
  await button(page, "Present").click();
  await expect(verdict(page)).toHaveText("Is K a table ideal?");
  await expect(cases(page)).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expect(currentStep(page)).toContainText("pure power");
  await page.keyboard.press("End");
  await expect(verdict(page)).toContainText("exactly when");
  await expect(summary(page)).toContainText("The socle degree is", { useInnerText: true });
});

test("the exports are a proposition and the table of the chosen case", async ({ page }) => {
  await open(page, { ideal: NOTCH, case: 2 });
  await expect(summary(page)).toContainText("Case 2");
  await expect(await exported(page, "Derivation as a LaTeX fragment")).toHaveValue(/begin\{proposition\}[^]*b=a\+3[^]*begin\{proof\}/);
  await button(page, "Close").click();
  await expect(await exported(page, "Finished table as TikZ")).toHaveValue(/\$a=b\+2\$/);
});

test("supports that allow no table have a proof to export, and no finished table", async ({ page }) => {
  await open(page, { ideal: "u^a, v^b, u v, x^a, y^b, x^p y^q, x^r y^s" });
  await expect(currentStep(page)).toContainText("the same support");
  await expect(await exported(page, "Derivation as a LaTeX fragment")).toHaveValue(/the same support/);
  await expect(page.getByRole("option", { name: /Finished table/ })).toHaveCount(0);
});

test("a map has the statement that names its diagonals", async ({ page }) => {
  await open(page, { ideal: `${NOTCH} where a = 1..12, b = 4..12` });
  await expect(page.locator(".beside-map")).toContainText("exactly when b=a+3, or a=b+2");
  await page.locator(".parameters").getByText("As text").click();
  await expect(page.locator(".parameters .twin")).toContainText(/not minimal as written/i);
  await button(page, "See the derivation").click();
  await expect(cases(page)).toHaveCount(2);
  await expect(canvas(page, "Map")).toHaveCount(0);
});
