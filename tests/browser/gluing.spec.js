import { button, canvas, expect, expectAccessible, expectNoSidewaysScroll, input, open, pixels, test, verdict } from "./site.js";

const GLUED = "x^2, x y^2, y^4, y z, z^2";
const LARGE = "x^600, y^500, z^500, x^400 y^200, x^300 y^300, y^200 z^300, x^300 y^200 z^100";

const section = (page) => page.getByRole("region", { name: "The quotient" });

async function exported(page, label) {
  await button(page, "Export").click();
  await page.getByRole("combobox", { name: "Export" }).selectOption({ label });
  return page.getByLabel("Preview");
}

test("a gluing is in the verdict, in steps, in the hills and in the staircase", async ({ page }) => {
  await open(page, { ideal: GLUED });
  await expect(verdict(page)).toContainText("but it is glued from 3 boxes with one centre, so it has the SLP");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "not-table");
  await expect(page.locator(".cut")).toHaveText([/^Cut K at/, /is a table ideal|pure powers/, /is a table ideal|pure powers/]);
  await expect.poll(() => pixels(canvas(page, "Glued hills"), "hue-2")).toBeGreaterThan(0);
  await expect(section(page)).toContainText("The lowest corner of box 0 is at 1");
  await expectAccessible(page);
  await expect(await exported(page, "Proof as a LaTeX document")).toHaveValue(/begin\{proposition\}[^]*3 boxes with one centre/);
});

test("a gluing goes with its ideal, and its absence is no failure", async ({ page }) => {
  await open(page, { ideal: GLUED });
  await expect(verdict(page)).toContainText("glued");
  await input(page).fill("x^3, x^2 z^2, x y, y^5, y z, z^3");
  await expect(verdict(page)).not.toContainText("glued");
  await expect(page.getByRole("region", { name: "Gluing" })).toContainText("This says nothing about the Lefschetz properties");
  await expect(section(page)).toContainText("has the strong");
  await expect(canvas(page, "Glued hills")).toHaveCount(0);
  await input(page).fill("x^2, y^3");
  await expect(page.locator(".gluing")).toBeHidden();
});

test("a gluing decides an algebra of dimension 88,000,000, on a phone too", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { ideal: LARGE });
  await expect(section(page)).toContainText("dimension 88,000,000");
  await expect(section(page)).toContainText("In characteristic 0, A has the strong");
  await expect(section(page)).toContainText("Jordan type");
  await expect(canvas(page, "Glued hills")).toBeVisible();
  await expectNoSidewaysScroll(page);
});

test("a witness stands under the failing map", async ({ page }) => {
  await open(page, { ideal: "x^3, y^3, z^3, x y z" });
  await expect(section(page)).toContainText(/where 6 is needed.*A witness is f=x2−xy−xz\+y2−yz\+z2/);
});

test("a long witness is cut short, and is whole in the checks for the chosen characteristic", async ({ page }) => {
  await open(page, { ideal: "x^10, y^10, z^10, x^3 y^3 z^3", char: "11" });
  await expect(section(page)).toContainText(/terms in all/);
  const count = Number((await section(page).textContent()).match(/with (\d+) terms in all/)[1]);
  const preview = await exported(page, "Ideal as Macaulay2 code with checks");
  await expect(preview).toHaveValue(/ZZ\/11[^]*witness = sum/);
  expect((await preview.inputValue()).match(/witness = sum \{([^}]*)\}/)[1].split(",")).toHaveLength(count);
});

test("on a phone the verdict mentions a gluing only when the typing is over", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { ideal: "x^4, y^7, x^2 y^3" });
  await page.evaluate(() => document.fonts.ready);
  const height = async () => (await page.locator(".verdict-row").boundingBox()).height;
  const before = await height();
  await input(page).fill("x^4, y^7, x^2 y^2");
  await expect(verdict(page)).toContainText("glued");
  expect(await height()).toBe(before);
  await input(page).blur();
  await expect.poll(height).toBeGreaterThan(before);
});
