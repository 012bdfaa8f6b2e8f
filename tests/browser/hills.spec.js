// The hills of the boxes, in each view that has them.

import { button, canvas, currentStep, expect, input, open, pixels, test, verdict } from "./site.js";

const PAPER = "x^9, y^5, z^7, x^6 y^2, x^4 y^2 z";

const ink = (page, figure, name) => expect.poll(() => pixels(canvas(page, figure).last(), name));

async function twin(page) {
  const hills = page.locator(".hills").last();
  await hills.getByText("As text").click();
  return hills.locator(".twin");
}

/** Where on a canvas an ink is, on average, in CSS pixels. */
const middleOf = (drawing, name) =>
  drawing.evaluate((element, name) => {
    const colour = getComputedStyle(element).getPropertyValue(`--${name}`).trim();
    const wanted = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)).concat(255);
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    let [x, y, count] = [0, 0, 0];
    for (let at = 0; at < data.length / 4; at++) {
      if (!wanted.every((part, index) => data[4 * at + index] === part)) continue;
      [x, y, count] = [x + (at % element.width), y + Math.floor(at / element.width), count + 1];
    }
    const scale = element.clientWidth / element.width / count;
    return { x: x * scale, y: y * scale };
  }, name);

test("the hills grow with the steps, beside the table on the first screen", async ({ page }) => {
  await open(page, { ideal: PAPER });
  await expect(canvas(page, "Hills")).toBeInViewport({ ratio: 0.99 });
  await ink(page, "Hills", "hue-2").toBeGreaterThan(100);
  const text = await twin(page);
  await expect(text).toContainText("Box 2 has corner x4y2 and sides 3×2×1. Its hill is 1,2,2,1 in degrees 6 to 9");
  await open(page, { ideal: PAPER, step: 6 });
  await expect(currentStep(page)).toContainText("form box 0, with corner 1 and sides 2×9×7");
  await expect(text).toContainText("Box 0");
  await expect(text).not.toContainText("Box 1");
  await ink(page, "Hills", "hue-1").toBe(0);
});

test("a broken colour's hill is off centre, and the step says by how much", async ({ page }) => {
  await open(page, { ideal: "x^4, y^3, z^3, x y, x z" });
  await ink(page, "Hills", "hue-1").toBeGreaterThan(100);
  await ink(page, "Hills", "error").toBe(0);
  await input(page).fill("x^7, y^3, z^3, x y, x z");
  await expect(currentStep(page)).toContainText("Hill 1 is off centre by 1.5, half of the 3 by which colour 1 misses");
  await ink(page, "Hills", "error").toBeGreaterThan(20);
  await input(page).fill("x^3000000001, y^4000000000, x^5 y^1000000000");
  await expect(currentStep(page)).toContainText("its centre is 2000000002, and that of hill 0 is 2000000001.5");
  await ink(page, "Hills", "error").toBeGreaterThan(5);
});

test("pointing at a colour lights it in the table, the staircase and the hills", async ({ page }) => {
  const exhibit = page.locator(".lesson-figure");
  const lit = async (isLit) => {
    for (const figure of ["Table", "Staircase", "Hills"]) {
      await expect.poll(async () => (await pixels(canvas(exhibit, figure), "highlight")) > 30).toBe(isLit);
    }
  };
  await open(page, { view: "learn", lesson: 9, ideal: PAPER });
  const hills = canvas(exhibit, "Hills");
  await hills.scrollIntoViewIfNeeded();
  await ink(exhibit, "Hills", "hue-2").toBeGreaterThan(100);
  await hills.hover({ position: await middleOf(hills, "hue-2") });
  await lit(true);
  await verdict(page).hover();
  await lit(false);
  await (await twin(exhibit)).getByText(/^Box 1/).locator("xpath=ancestor::*[@tabindex][1]").focus();
  await lit(true);

  await verdict(page).click();
  await lit(false);
  // The badge of colour 2 is in the bottom right corner.
  const table = canvas(exhibit, "Table");
  const { width, height } = await table.boundingBox();
  await table.hover({ position: { x: width - 13, y: height - 14 } });
  await lit(true);
});

test("every component that fails is named, and each matrix has its hills", async ({ page }) => {
  await open(page, { ideal: "a^5, b^7, a^2 b^3, c^3, d^3, c d, e^3, f^9, e f^2" });
  await expect(verdict(page)).toContainText(/does not balance, 5≠4; in \{c,d\}, c and d tie.*and in 1 more/);
  await expect(currentStep(page)).toContainText("in {e,f}, colour 1 does not balance, 3≠7");
  await expect(await twin(page)).toContainText(/order a,b.*off centre by 0.5.*order e,f.*off centre by 2,/);
});

test("a table can be balanced by eye, one entry at a time", async ({ page }) => {
  await open(page, { view: "tables", table: "x,y;7,8;2,5" });
  const [hills, text] = [canvas(page, "Hills"), await twin(page)];
  await ink(page, "Hills", "error").toBeGreaterThan(20);
  await page.getByLabel("Row 0, column 1").click();
  await button(page, "Entry − 1").click();
  await expect(text).toContainText("off centre by 0.5");
  await button(page, "Entry − 1").click();
  await expect(text).toContainText("Hills 0 and 1 have the same centre, 4.5");
  await ink(page, "Hills", "error").toBe(0);
  await expect(hills).toBeInViewport({ ratio: 0.99 });
  await page.getByLabel("Row 1, column 2").fill("9");
  await expect(page.getByText("There are no hills")).toBeVisible();
});

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`a hill slides to its new centre unless motion is unwanted: ${reducedMotion}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    await open(page, { view: "tables", table: "x,y;8,8;2,5" });
    const hills = canvas(page, "Hills");
    await ink(page, "Hills", "error").toBeGreaterThan(20);
    // While the clock stands still, a hill that slides stays where it was: away from the line that it hangs on.
    const start = Date.now();
    await page.clock.setFixedTime(start);
    await page.getByLabel("Row 0, column 1").fill("5");
    await ink(page, "Hills", "error").toBe(0);
    const drawn = await hills.evaluate((element) => element.toDataURL());
    await page.clock.setFixedTime(start + 1000);
    if (reducedMotion === "reduce") {
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      expect(await hills.evaluate((element) => element.toDataURL())).toBe(drawn);
    } else {
      await expect.poll(() => hills.evaluate((element) => element.toDataURL())).not.toBe(drawn);
    }
  });
}

test("every value on the first slider of the lesson on boxes has hills, and one balances", async ({ page }) => {
  await open(page, { view: "learn", lesson: 9 });
  const text = await twin(page.locator(".lesson-figure"));
  for (const [a, words] of [[7, "by 1,"], [6, "by 0.5"], [5, "the same centre, 4.5"], [4, "by 0.5"]]) {
    await page.getByRole("slider").fill(String(a));
    await expect(text).toContainText(`sides ${a - 3}×3`);
    await expect(text).toContainText(words);
  }
});

test("the hills export like the other figures", async ({ page }) => {
  await open(page, { ideal: PAPER });
  await button(page, "Export").click();
  await page.getByRole("dialog").getByLabel("Export").selectOption("Hills as TikZ");
  await expect(page.getByLabel("Preview")).toHaveValue(/tikzpicture[^]*7\.5/);
});

test("in Present the hills are drawn large, and their sum keeps the verdict to itself", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, { ideal: PAPER, present: 1, step: 1 });
  const hills = canvas(page, "Hills");
  await expect(hills).toBeInViewport({ ratio: 1 });
  await ink(page, "Hills", "text").toBeGreaterThan(0);
  const inkedRows = () =>
    hills.evaluate((element) => {
      const { data } = element.getContext("2d").getImageData(element.width / 2 - 20, 0, 1, element.height);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length / element.height;
    });
  // Only the rules and a tick cross the middle of the figure.
  expect(await inkedRows()).toBeLessThan(0.1);
  await open(page, { ideal: PAPER, present: 1 });
  await expect.poll(inkedRows).toBeGreaterThan(0.2);
  // A label is 14 units high, and the text 1 rem.
  const share = await hills.evaluate(
    (element) => (14 * element.clientWidth) / element.style.getPropertyValue("--width") / parseFloat(getComputedStyle(document.documentElement).fontSize),
  );
  expect(share).toBeGreaterThan(2 / 3);
});
