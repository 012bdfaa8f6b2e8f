import { readFileSync } from "node:fs";

import { button, canvas, expect, expectAccessible, expectNoSidewaysScroll, input, open, pixels, test, verdict } from "./site.js";

const TABLE = "x^9, y^5, z^7, x^6 y^2, x^4 y^2 z";
const FAILING = "x^3, y^3, z^3, x y z";
/** Within the limits, but its ranks and certificates take many seconds. */
const SLOW = "a^7, b^8, c^9, d^10, e^11, a^5 b^4 c^3 d^2 e";

const section = (page) => page.getByRole("region", { name: "The quotient" });
const characteristic = (page) => page.getByRole("textbox", { name: "Characteristic" });
const primes = (page) => page.locator(".failing-primes");
const picture = (drawing) => drawing.evaluate((element) => element.toDataURL());

test("a table ideal is answered by the theorem, and verified on request", async ({ page }) => {
  await open(page, { ideal: TABLE });
  await expect(section(page)).toContainText("dimension 216 and socle degree 15");
  await expect(section(page)).toContainText("[2][9][7]+t2[3]([4][7]+t4[2][1])");
  await expect(section(page)).toContainText("symmetric about degree 7.5");
  await expect(section(page)).toContainText("the theorem on table ideals");
  await expectAccessible(page);
  await button(page, "Verify by computation").click();
  await expect(section(page)).toContainText("computed from the ranks of all powers");
  await expect(section(page)).toContainText("has the strong Lefschetz property");
});

test("a failure names its map and ranks, and is marked in the plot", async ({ page }) => {
  await open(page, { ideal: FAILING });
  await expect(section(page)).toContainText("ℓ:A2→A3 has rank 5, where 6 is needed");
  await expect(section(page)).toContainText("certified");
  await expect(section(page)).toContainText("h(0)=1 but h(4)=3");
  await expect.poll(() => pixels(canvas(page, "Hilbert function"), "error")).toBeGreaterThan(0);
  await section(page).getByText("As text").first().click();
  await expect(section(page)).toContainText("strings from degree 2 to 2: 1");
  await expectAccessible(page);
});

test("the characteristic comes from the ring or the field, is checked, and stays in the link", async ({ page }) => {
  await open(page, { ideal: "R = ZZ/3[x,y,z]; ideal(x^3, y^3, z^3)" });
  await expect(section(page)).toContainText("In characteristic 3, A fails the weak");
  await characteristic(page).fill("9");
  await expect(section(page)).toContainText("9 = 3 · 3");
  await expect(section(page)).toContainText("dimension 27");
  await characteristic(page).fill("7");
  await expect(page).toHaveURL(/char=7/);
  await page.reload();
  await expect(section(page)).toContainText("In characteristic 7, A has the strong");
});

test("a characteristic that would change the ideal shown is refused", async ({ page }) => {
  await open(page, { ideal: "x^2, y^2, 3xy" });
  await characteristic(page).fill("5");
  await expect(section(page)).toContainText("In characteristic 5, A has the strong");
  await characteristic(page).fill("3");
  await expect(section(page)).toContainText("the coefficients give another ideal");
  await expect(section(page)).not.toContainText(/In characteristic \d, A has/);
});

test("each failing prime is a link to its map, and the list outlasts the choice", async ({ page }) => {
  await open(page, { ideal: "x^10, y^10, z^10, x^3 y^3 z^3" });
  await expect(primes(page)).toHaveText("The WLP fails exactly in characteristics 2, 3 and 11. The SLP fails in every characteristic.");
  const link = primes(page).getByRole("link", { name: "11" });
  await expect(link).toHaveAttribute("href", /ideal=.*&char=11$/);
  await link.press("Enter");
  await expect(section(page)).toContainText(/In characteristic 11, A fails the weak.*has rank \d+, where \d+ is needed/);
  await expect(link).toBeFocused();
  await expect(page).toHaveURL(/char=11/);
  await expectAccessible(page);
  await page.goBack();
  await expect(section(page)).toContainText("In characteristic 0, A has the weak");
  await input(page).fill("x^2, y^2");
  await expect(primes(page)).toHaveText("The WLP holds in every characteristic. The SLP fails exactly in characteristic 2.");
});

test("boxes decide the SLP of a large table, and leave the WLP unknown", async ({ page }) => {
  await open(page, { ideal: "x^1000, y^1000, z^1000" });
  await expect(primes(page)).toContainText("Too large to list the characteristics in which the WLP fails");
  await primes(page).getByRole("link", { name: "7", exact: true }).click();
  await expect(section(page)).toContainText("In characteristic 7, A fails the strong");
  await expect(section(page)).toContainText("Whether it has the weak one, and which map fails, is unknown.");
  await characteristic(page).fill("3001");
  await expect(section(page)).toContainText("In characteristic 3001, A has the strong");
  // There are 429 primes up to the socle degree 2,997.
  while (await button(primes(page), /more/).isVisible()) await button(primes(page), /more/).click();
  await expect(primes(page).getByRole("link")).toHaveCount(429);
});

test("the basis of a degree follows the ideal, stays in the link and can be saved", async ({ page }) => {
  await open(page, { ideal: FAILING });
  const [degree, basis] = [page.getByRole("textbox", { name: "Basis in degree" }), page.locator(".basis")];
  await degree.fill("four");
  await expect(basis).toContainText("must be a whole number");
  await degree.fill("4");
  await expect(basis).toContainText("A4 has a basis of 3 monomials");
  await expect(page).toHaveURL(/basis=4/);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save the basis").click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe("x^2*y^2\nx^2*z^2\ny^2*z^2\n");
  await input(page).fill("x^2, y^2");
  await expect(basis).toContainText("Every monomial of degree 4 lies in the ideal");
  await input(page).fill("x^1000, y^1000, z^1000");
  await degree.fill("999");
  await expect(basis).toContainText("500,500 monomials, and the limit is 100,000");
});

test("the plot gives its values to the pointer and to the arrow keys", async ({ page }) => {
  await open(page, { ideal: FAILING });
  const [plot, readout] = [canvas(page, "Hilbert function"), page.locator(".readout")];
  await plot.hover();
  await expect(readout).toHaveText("h(2) = 6");
  await page.getByRole("img", { name: "Hilbert function" }).focus();
  await page.keyboard.press("ArrowLeft");
  await expect(readout).toHaveText("h(1) = 3");
});

test("the boxes have the colours of the colon steps, and turn", async ({ page }) => {
  await open(page, { ideal: TABLE });
  await expect(section(page)).toContainText("Jordan type");
  const boxes = canvas(page, "Staircase");
  await section(page).getByText("As text").last().click();
  await expect(section(page)).toContainText("0 ≤ x < 9, 0 ≤ y < 2, 0 ≤ z < 7 (part 0)");
  await expect(section(page)).toContainText("0 ≤ x < 4, 2 ≤ y < 5, 0 ≤ z < 7 (part 1)");
  const first = await picture(boxes);
  await page.getByRole("img", { name: "Staircase" }).focus();
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => picture(boxes)).not.toBe(first);
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => picture(boxes)).toBe(first);
  await boxes.dragTo(boxes, { sourcePosition: { x: 20, y: 20 }, targetPosition: { x: 90, y: 20 } });
  await expect.poll(() => picture(boxes)).not.toBe(first);
});

test("a huge exponent keeps its cheap facts and has no plot", async ({ page }) => {
  await open(page, { ideal: "x^1000000000" });
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await expect(section(page)).toContainText("dimension 1,000,000,000 and socle degree 999,999,999");
  await expect(section(page)).toContainText("the limit is 1,000,000");
  await expect(canvas(page, "Hilbert function")).toHaveCount(0);
  await button(page, "Verify by computation").click();
  await expect(section(page)).toContainText("Too large to decide the Lefschetz properties by computation");
  await expect(section(page)).toContainText("the theorem on table ideals");

  await input(page).fill("x^1000000000, y^2000000000, x^3 y^5");
  await expect(canvas(page, "Staircase")).toBeVisible();
  await expect(section(page)).toContainText("not to scale");
});

test("long work shows its progress and can be cancelled", async ({ page }) => {
  await open(page, { ideal: SLOW });
  await expect(section(page)).toContainText("dimension 51,600");
  await expect(page.getByRole("progressbar", { name: /ranks/ })).toBeVisible();
  const workers = page.workers().length;
  await button(page, "Cancel").click();
  await expect(section(page)).toContainText("Cancelled.");
  await expect.poll(() => page.workers().length).toBeLessThan(workers);
  await expect(section(page)).toContainText("dimension 51,600");
  await button(page, "Start again").click();
  await expect(button(page, "Cancel")).toBeVisible();
});

test("typing overtakes long work, whose answer never lands", async ({ page }) => {
  await open(page, { ideal: SLOW });
  await expect(button(page, "Cancel")).toBeVisible();
  await input(page).fill("x^2, y^3");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await expect(section(page)).toContainText("dimension 6 and");
  await expect(page.locator(".invariants")).toHaveAttribute("aria-busy", "false");
  await expect(section(page)).toContainText("the theorem on table ideals");
  await expect(button(page, "Cancel")).toBeHidden();
});

test("an ideal without an Artinian quotient says so and shows nothing of the last one", async ({ page }) => {
  await open(page, { ideal: TABLE });
  await expect(canvas(page, "Hilbert function")).toBeVisible();
  await input(page).fill("x^2, x y");
  await expect(section(page)).toContainText("no power of y");
  await expect(section(page).locator("canvas")).toHaveCount(0);
  await expect(characteristic(page)).toBeHidden();
});

test("it fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { ideal: "x^900, y^500, z^700, x^600 y^200, x^400 y^200 z^100" });
  await expect(section(page)).toContainText("Jordan type");
  await expectNoSidewaysScroll(page);
});

test("a Hilbert series with many factors breaks between them", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const powers = (exponent) => [..."bcdefghijlmno"].map((name) => `${name}^${exponent}`);
  await open(page, { ideal: `a^39, ${powers(40)}, a^20 (${powers(37)})` });
  const series = page.locator(".invariants p", { hasText: "its Hilbert series is" });
  expect(await series.evaluate((sentence) => sentence.scrollWidth - sentence.clientWidth)).toBe(0);
});

test("the verdicts come before the Jordan type", async ({ page }) => {
  await open(page, { ideal: SLOW });
  await expect(section(page)).toContainText(/In characteristic 0, A (has|fails) the/, { timeout: 60_000 });
  await expect(section(page)).not.toContainText("Jordan type");
  await expect(button(page, "Cancel")).toBeVisible();
});

test("after Cancel, a slider never leaves the facts of another value undimmed", async ({ page }) => {
  await open(page, { ideal: "x^a, y^41, z^43, x^13 y^12 z^15 where a = 40 in 14..60" });
  const dimension = (a) => (a * 41 * 43 - (a - 13) * 29 * 28).toLocaleString("en");
  await expect(section(page)).toContainText(`dimension ${dimension(40)}`);
  await button(section(page), "Cancel").click();
  for (let a = 41; a <= 50; a++) {
    await page.getByRole("slider").press("ArrowRight");
    await page.waitForTimeout(200);
    const undimmed = await page.locator(".facts").evaluate((facts) => (facts.closest("[inert]") ? "" : facts.textContent));
    if (undimmed) expect(undimmed).toContain(`dimension ${dimension(a)}`);
  }
  await expect(section(page)).toContainText(`dimension ${dimension(50)}`);
});

test("a ring that is typed wins over a prime that was clicked, and a later choice has a note", async ({ page }) => {
  await open(page, { ideal: "x^10, y^10, z^10, x^3 y^3 z^3" });
  await primes(page).getByRole("link", { name: "11" }).click();
  await expect(section(page)).toContainText("In characteristic 11");
  await input(page).fill("R = ZZ/2[x,y]; ideal(x^2, y^2)");
  await expect(section(page)).toContainText("In characteristic 2, A has the weak");
  await characteristic(page).fill("5");
  await expect(section(page)).toContainText("The text states characteristic 2, but characteristic 5 is used");
});
