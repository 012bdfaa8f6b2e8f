import { button, canvas, currentStep, expect, input, open, pixels, test, verdict } from "./site.js";

const PAPER = "x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3";
const BROKEN = PAPER.replace("x1^4", "x1^3");
const expectVerdict = (page, name) => expect(verdict(page)).toHaveAttribute("data-verdict", name);
const ink = (page, figure, name) => expect.poll(() => pixels(canvas(page, figure), name));

test("it opens on a worked example, with everything in view", async ({ page }) => {
  await open(page);
  await expect(verdict(page)).toHaveText("A table ideal: one table, 2 colours");
  for (const part of [input(page), verdict(page), currentStep(page), canvas(page, "Table"), canvas(page, "Complex")]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  for (const hue of ["hue-1", "hue-2"]) await ink(page, "Table", hue).toBeGreaterThan(300);
  await ink(page, "Complex", "hue-1").toBeGreaterThan(100);
  await ink(page, "Table", "hue-3").toBe(0);
  await page.getByText("As text").first().click();
  await expect(page.locator(".twin td")).toHaveText(["5", "9", "7", "3", "3", "0", "0", "2", "6"]);
});

test("each keystroke is answered, and half-typed text keeps the last result", async ({ page }) => {
  await open(page, { ideal: "x^4, y^7" });
  await input(page).press("End");
  await input(page).pressSequentially(", x^");
  await expectVerdict(page, "error");
  await expect(page.locator(".result[inert] .reading")).toBeVisible();
  await expect(page.locator(".mirror mark")).toHaveCount(1);
  await input(page).pressSequentially("2 y^2");
  await expect(verdict(page)).toContainText("colour 1 does not balance, 4≠5");
  await expect(page.locator(".result[inert]")).toHaveCount(0);
  await input(page).fill("x^4, y^7, x^2 y^3, x^5");
  await expectVerdict(page, "table");
  await expect(page.locator(".reading del")).toHaveText("x5");
  await input(page).fill("x^2, 1");
  await expectVerdict(page, "unit");
});

test("keys faster than frames leave the reading and the derivation on one ideal", async ({ page }) => {
  await open(page, { ideal: "x^4, y^7" });
  await input(page).press("End");
  await page.evaluate(async () => {
    for (const key of ",z^") {
      dispatchEvent(new KeyboardEvent("keydown", { key }));
      document.execCommand("insertText", false, key);
      for (let turn = 0; turn < 100; turn++) await Promise.resolve();
    }
  });
  await expect(verdict(page)).toHaveAttribute("data-verdict", "error");
  await expect(page.locator(".reading .generator")).toHaveCount(3);
  await expect(page.locator(".steps")).toContainText("3 minimal generators");
});

test("the steps go by button, key and timer, and the figures follow", async ({ page }) => {
  await page.clock.install();
  await open(page, { ideal: PAPER });
  await button(page, "First step").click();
  await expect(currentStep(page)).toContainText("5 minimal generators");
  await ink(page, "Table", "hue-1").toBe(0);
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
  await expect(currentStep(page)).toContainText("F(K)={x2}");
  await expect(currentStep(page).locator(".highlight")).toHaveText(["x22", "x22"]);
  await expect(page.locator(".stepper [aria-live]")).toContainText("Step 4.");
  await ink(page, "Complex", "hue-2").toBe(0);

  await page.locator(".steps li").filter({ hasText: "The colon ideal is K:(" }).click();
  await expect(currentStep(page)).toContainText("K:(x22)=(x16,x23,x37,x14x3)");
  await ink(page, "Complex", "hue-2").toBeGreaterThan(100);
  await button(page, "Previous step").click();
  await expect(page.locator(".step-count")).toHaveText("5 / 17");

  await page.clock.pauseAt(Date.now() + 600_000);
  await button(page, "Play").click();
  await page.clock.runFor(4_500);
  await expect(page.locator(".step-count")).toHaveText("8 / 17");
  await button(page, "Pause").click();
  await page.clock.runFor(9_000);
  await expect(page.locator(".step-count")).toHaveText("8 / 17");
  await page.keyboard.press("End");
  await expect(currentStep(page)).toContainText("is a table ideal");
});

test("a colour that does not balance is dashed and marked", async ({ page }) => {
  await open(page, { ideal: PAPER });
  await ink(page, "Table", "hue-1").toBeGreaterThan(300);
  const solid = await pixels(canvas(page, "Table"), "hue-1");
  expect(await pixels(canvas(page, "Table"), "error")).toBe(0);
  await input(page).fill(BROKEN);
  await ink(page, "Table", "error").toBeGreaterThan(5);
  expect(await pixels(canvas(page, "Table"), "hue-1")).toBeLessThan(0.9 * solid);
});

test("a generator, its entry and its face light each other", async ({ page }) => {
  await open(page, { ideal: PAPER });
  const generator = page.locator(".reading .generator").nth(3);
  await generator.focus();
  for (const figure of ["Table", "Complex"]) await ink(page, figure, "highlight").toBeGreaterThan(200);
  await expect(page.locator(".faces .lit")).toHaveText("{x1,x2}");
  await generator.blur();
  await ink(page, "Table", "highlight").toBe(0);

  const pointAt = async (figure, across, down) => {
    const { x, y, width, height } = await canvas(page, figure).boundingBox();
    await page.mouse.move(x + across * width, y + down * height, { steps: 2 });
  };
  await pointAt("Complex", 0.5, 0.6);
  await expect(page.locator(".reading .lit")).toHaveText("x14x22x3");
  await ink(page, "Table", "highlight").toBeGreaterThan(200);
  await pointAt("Table", 0.14, 0.3);
  await expect(page.locator(".reading .lit")).toHaveText("x25");
});

test("examples and typing go into the address, so that reload and Back work", async ({ page }) => {
  await open(page);
  await page.getByLabel("Examples").selectOption({ label: "A tie" });
  await expect(verdict(page)).toContainText("tie for column 1");
  await input(page).fill("(x^2) + (y^3)");
  await expect(page).toHaveURL(/#ideal=%28x%5E2%29%20%2B%20%28y%5E3%29$/);
  await page.reload();
  await expect(input(page)).toHaveValue("(x^2) + (y^3)");
  await page.goBack();
  await expect(input(page)).toHaveValue("x^3, y^3, z^3, x y z");
});

test("a term opens its definition in place", async ({ page }) => {
  await open(page, { ideal: PAPER, step: 6 });
  await button(currentStep(page), "colon ideal").press("Enter");
  await expect(currentStep(page).getByRole("note")).toContainText("everything whose product");
  await button(currentStep(page), "colon ideal").click();
  await expect(page.getByRole("note")).toHaveCount(0);
});

test("of several ideals one is chosen with a click", async ({ page }) => {
  await open(page, { ideal: "I = ideal(x^2, y^2); J = ideal(x^3, x*y);" });
  await expect(verdict(page)).toContainText("several");
  await button(page.locator(".fixes"), /J/).click();
  await expect(verdict(page)).toContainText("y has no pure power");
});

test("a repair is applied with a click", async ({ page }) => {
  await open(page, { ideal: BROKEN });
  await button(page.getByRole("group", { name: "Repairs" }), /Change/).filter({ hasText: "to x14x22x3" }).click();
  await expectVerdict(page, "table");
  await expect(input(page)).toHaveValue("x1^9, x2^5, x3^7, x1^6*x2^2, x1^4*x2^2*x3");
});

test("a parameter is offered a range, and its slider goes through it", async ({ page }) => {
  await open(page, { ideal: PAPER.replace("x1^4", "x1^a") });
  await expectVerdict(page, "conditions");
  await page.locator("span.offers button").first().click();
  await expect(page.getByRole("slider", { name: "a" })).toBeVisible();

  await input(page).fill(`${PAPER.replace("x1^4", "x1^a")} where a = 1..5`);
  for (const expected of ["not-table", "not-table", "table", "not-table"]) {
    await page.getByRole("slider", { name: "a" }).press("ArrowRight");
    await expectVerdict(page, expected);
  }
  await expect(input(page)).toHaveValue(/a = 5 in 1\.\.5$/);
});

test("one face on thirty variables is drawn and listed without its subsets", async ({ page }) => {
  const names = Array.from({ length: 30 }, (_, index) => `x${index + 1}`);
  await open(page, { ideal: [...names.map((name, index) => `${name}^${index + 2}`), names.join("*")].join(", ") });
  await expect(verdict(page)).toContainText("29 colours");
  await ink(page, "Complex", "text").toBeGreaterThan(100);
  await expect(page.locator(".faces .generator").first()).toContainText("x30}");
});

test.describe("on a dense, dark screen", () => {
  test.use({ deviceScaleFactor: 2, colorScheme: "dark" });

  test("canvases have a pixel for each of the screen's, in the style sheet's inks", async ({ page }) => {
    await open(page, { ideal: "x1^2, x2^3, x3^4, x4^5, x5^6, x6^7, x7^8, x8^9, x1 x2 x3 x4 x5 x6 x7 x8" });
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      for (const name of ["text", "muted", ...[1, 2, 3, 4, 5, 6, 7].map((hue) => `hue-${hue}`)]) {
        await ink(page, "Table", name).toBeGreaterThan(20);
      }
    }
    const density = await canvas(page, "Table").evaluate((element) => element.width / element.getBoundingClientRect().width);
    expect(density).toBeCloseTo(2, 1);
  });
});

test("Classify is found again as it was left", async ({ page }) => {
  await open(page, { ideal: BROKEN });
  await page.getByRole("link", { name: "Tables", exact: true }).press("Enter");
  await expect(verdict(page)).toContainText("not in normal form");
  await expect(page.getByRole("link", { name: "Tables", exact: true })).toBeFocused();
  await page.getByRole("link", { name: "Classify", exact: true }).click();
  await expect(input(page)).toHaveValue(BROKEN);
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".step-count")).toHaveText("15 / 16");
});
