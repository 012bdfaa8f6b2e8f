// What stays where it is, and what stays in view.

import { button, canvas, currentStep, expect, input, open, test, verdict } from "./site.js";

const PAPER = "x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3";
const NAMES = Array.from({ length: 7 }, (_, index) => `x${index + 1}`);
const LONG = [...NAMES.map((name, index) => `${name}^${index + 2}`), NAMES.join(" ")].join(", ");

/** Whether a step begins at the top of the list, and the current one lies within it. */
const framing = (page) =>
  page.locator(".steps").evaluate((list) => {
    const [frame, current] = [list, list.querySelector("[aria-current]")].map((element) => element.getBoundingClientRect());
    return {
      startsOnStep: [...list.querySelectorAll("li")].some((step) => Math.abs(step.getBoundingClientRect().top - frame.top) <= 1),
      showsCurrent: current.top >= frame.top - 1 && (current.bottom <= frame.bottom + 1 || current.top <= frame.top + 1),
    };
  });
const WELL_FRAMED = { startsOnStep: true, showsCurrent: true };

for (const viewport of [{ width: 1366, height: 768 }, { width: 360, height: 740 }]) {
  test.describe(`at ${viewport.width} px`, () => {
    test.use({ viewport });

    test("repairs, refusals and fixes come and go without moving the derivation", async ({ page }) => {
      await open(page, { ideal: "x^4, y^7, x^2 y^3" });
      await page.evaluate(() => document.fonts.ready);
      const top = async () => (await page.locator(".derivation").boundingBox()).y;
      const before = await top();
      // It is not glued from boxes either: on a phone, saying so takes the verdict two more lines.
      await input(page).fill("x^4, y^7, x^2 y");
      await expect(button(page.getByRole("group", { name: "Repairs" }), /Change/).first()).toBeVisible();
      expect(await top()).toBe(before);
      await input(page).fill("I = (x^2); J = (y^2)");
      await expect(page.locator(".fixes button").first()).toBeVisible();
      expect(await top()).toBe(before);
      await input(page).fill("x^4, y^7, x^2 y^3");
      await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
      expect(await top()).toBe(before);
    });

    test("a long list shows its current step, and cuts none at the top", async ({ page }) => {
      await open(page, { ideal: LONG });
      await expect.poll(() => framing(page)).toEqual(WELL_FRAMED);
      for (const name of ["Previous step", "First step", "Last step"]) {
        await button(page, name).click();
        await expect.poll(() => framing(page)).toEqual(WELL_FRAMED);
      }
      await page.setViewportSize({ width: 420, height: 600 });
      await expect.poll(() => framing(page)).toEqual(WELL_FRAMED);
    });
  });
}

test("the current step stays in view when a file's list takes some of its room", async ({ page }) => {
  await open(page);
  await page.getByLabel("Open a file").setInputFiles({ name: "many.txt", mimeType: "text/plain", buffer: Buffer.from("x^2, y^2\n".repeat(9)) });
  await expect(button(page, "All 9")).toBeVisible();
  await expect.poll(() => framing(page)).toEqual(WELL_FRAMED);
  await expect(currentStep(page)).toBeInViewport({ ratio: 0.8 });
});

test("what lies below the window follows the keys once they pause", async ({ page }) => {
  await page.clock.install();
  await open(page, { ideal: "x^2, y^2" });
  const staircase = () => canvas(page, "Staircase").evaluate((element) => element.style.cssText);
  await expect.poll(staircase).not.toBe("");
  const before = await staircase();
  await page.clock.pauseAt(Date.now() + 600_000);
  await input(page).press("End");
  await page.keyboard.type(",z^2");
  await page.clock.runFor(100);
  await expect(page.locator(".steps")).toContainText("3 minimal generators");
  expect(await staircase()).toBe(before);
  await page.clock.resume();
  await expect.poll(staircase).not.toBe(before);
});

test("a key leaves alone the steps that it does not change", async ({ page }) => {
  await open(page, { ideal: PAPER });
  const formula = await page.locator(".steps li").filter({ hasText: "F(K)" }).first().locator("math").first().elementHandle();
  await input(page).fill(PAPER.replace("x1^4", "x1^3"));
  await expect(currentStep(page)).toContainText("not a table ideal");
  expect(await formula.evaluate((element) => element.isConnected)).toBe(true);
});

test("the first view says what a table ideal is, and leads into Learn", async ({ page }) => {
  await open(page);
  const purpose = page.getByText("A table ideal is built from");
  await expect(purpose).toBeInViewport({ ratio: 1 });
  await page.locator(".purpose").getByRole("link").click();
  await expect(page.getByRole("navigation", { name: "Lessons" })).toBeVisible();
});

test("faces are listed under their weights", async ({ page }) => {
  await open(page, { ideal: "x^4, y^4, x^2 y, x y^2" });
  await expect(page.locator(".faces")).toHaveText(/^Faces of weight 2: \{x,y\} Faces of weight 1: \{.\} \{.\} Other faces.* have weight 0/);
});

/** Whether some ancestor cuts off a part of an element, be it one that scrolls. */
const isCut = (element) => {
  const own = element.getBoundingClientRect();
  const cuts = (frame) => {
    const { top, right, bottom, left } = frame.getBoundingClientRect();
    const overhang = Math.max(top - own.top, own.right - right, own.bottom - bottom, left - own.left);
    return getComputedStyle(frame).overflow !== "visible" && overhang > 1;
  };
  for (let frame = element.parentElement; frame; frame = frame.parentElement) if (cuts(frame)) return true;
  return false;
};

async function expectWhole(elements) {
  await expect(elements.first()).toBeVisible();
  for (const element of await elements.all()) await expect.poll(() => element.evaluate(isCut)).toBe(false);
}

for (const viewport of [{ width: 1366, height: 768 }, { width: 360, height: 740 }]) {
  test.describe(`in sight at ${viewport.width} px`, () => {
    test.use({ viewport });

    test("every repair is shown whole, or counted on a button that shows it", async ({ page }) => {
      const [text, repairs] = ["x^9, y^6, z^7, x^6 y^2, x^4 y^2 z", page.getByRole("group", { name: "Repairs" })];
      const shown = button(repairs, /^(Change|Add|Drop)/);
      await open(page, { ideal: text });
      await expectWhole(shown);
      const count = await shown.count();
      await expect(button(repairs, /more/)).toBeHidden();

      await input(page).fill(`${text} `);
      const leftOut = Number((await button(repairs, /more/).textContent()).match(/\d+/));
      await expectWhole(shown);
      await expect(shown).toHaveCount(count - leftOut);
      await button(repairs, /more/).click();
      await expect(shown).toHaveCount(count);
      await expectWhole(shown);
    });

    test("choices and the hills of a family are not cut off", async ({ page }) => {
      await open(page, { ideal: Array.from({ length: 12 }, (_, at) => `I${at} = ideal(x^${at + 2}, y^3, z^4, x*y*z)`).join("\n") });
      await expectWhole(page.locator(".fixes button"));
      await open(page, { ideal: "x^a, y^b, z^7, x^6 y^2, x^4 y^2 z where a = 9 in 7..12, b = 5 in 3..9" });
      await expectWhole(canvas(page, "Hills"));
    });

    test("an error far down a pasted text is scrolled to, named by its line, and selected on request", async ({ page }) => {
      await open(page);
      await input(page).fill(Array.from({ length: 120 }, (_, at) => (at === 69 ? "x^3*y^-2" : `x^${at + 1}*y^${200 - at}`)).join(",\n"));
      await expect(verdict(page)).toContainText("line 70: x^3*y^-2");
      await expectWhole(page.locator(".mirror mark"));
      await page.locator(".ideal-box").evaluate((box) => box.scrollTo(0, 0));
      await button(verdict(page), /line 70/).click();
      await expectWhole(page.locator(".mirror mark"));
      const selected = await input(page).evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd));
      expect(selected).toBe(await page.locator(".mirror mark").textContent());
    });
  });
}

test("on a phone the table and the complex can be watched while stepping", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { ideal: PAPER, step: 1 });
  await canvas(page, "Complex").evaluate((drawing) => drawing.scrollIntoView({ block: "end" }));
  for (let step = 0; step < 4; step++) {
    await button(page, "Next step").click();
    await expect(canvas(page, "Complex")).toBeInViewport({ ratio: 0.9 });
    await expect(currentStep(page)).toBeInViewport();
    await expect(button(page, "Next step")).toBeInViewport({ ratio: 1 });
  }
});

test("while presenting, Space goes on after a button was clicked", async ({ page }) => {
  await open(page, { ideal: PAPER, present: 1, step: 4 });
  await button(page, "Previous step").click();
  await page.keyboard.press("Space");
  await page.keyboard.press("Space");
  await expect(page.locator(".step-count")).toHaveText(/^5 /);
  await button(page, "Previous step").press("Space");
  await expect(page.locator(".step-count")).toHaveText(/^4 /);
});
