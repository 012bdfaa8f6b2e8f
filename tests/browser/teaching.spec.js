import { button, canvas, currentStep, expect, fragment, input, open, pixels, test, verdict } from "./site.js";

const PAPER = "x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3";

test("a practice problem is solved, with one wrong answer and a hint on the way", async ({ page }) => {
  await open(page, { view: "practice", ideal: PAPER });
  const option = (name) => page.locator(".quiz form").getByLabel(name, { exact: true });
  const check = async (reply) => {
    await button(page, "Check").click();
    await expect(verdict(page)).toContainText(reply);
  };
  await option("x1").check();
  await check("Not yet. x1 has exponent 6 in x16x22 but 4 in x14x22x3");
  await button(page, "Hint").click();
  await expect(page.locator(".hint")).toContainText("mixed generators");
  await option("x1").uncheck();

  for (const [first, chosen, colon] of [[["x2"], "x2", "x1^6, x2^3, x3^7, x1^4 x3"], [["x1", "x3"], "x1", "x1^2, x3"]]) {
    for (const name of first) await option(name).check();
    await check("Right");
    await page.getByRole("radio", { name: chosen }).check();
    await check("Right");
    await option("Colon ideal").fill(colon);
    await check("Right");
  }
  await page.reload();
  const entries = page.locator(".quiz form input");
  for (const [position, entry] of [5, 9, 7, 3, 3, 0, 2, 6].entries()) await entries.nth(position).fill(String(entry));
  await check("Right");
  await expect(page.locator(".worked")).not.toContainText("balances");
  await option("Yes").check();
  await check("Solved");

  await expect(canvas(page, "Hills")).toHaveCount(0);
  await option("Centre of hill 1").fill("5.5");
  await option("Centre of hill 2").fill("7.5");
  await check("its corner has degree 2");
  await option("Centre of hill 1").fill("15/2");
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText("Hills 1 and 2 have the same centre, 7.5");
  await expect(verdict(page)).toBeFocused();
  await expect(canvas(page, "Hills")).toBeVisible();
});

test("a link to a problem that was solved up to its verdict still says so", async ({ page }) => {
  await open(page, { view: "practice", ideal: PAPER, solved: 7 });
  await expect(page.locator(".quiz legend")).toContainText("a table ideal");
  await open(page, { view: "practice", ideal: PAPER, solved: 8 });
  await expect(verdict(page)).toContainText("Solved");
});

test("praise stands above the next question, and an objection under its own", async ({ page }) => {
  await open(page, { view: "practice" });
  await page.getByText("Set your own").click();
  await page.getByLabel("Ideal to practise on").fill(PAPER);
  await page.keyboard.press("Enter");
  const isAbove = async () => (await verdict(page).boundingBox()).y < (await page.locator(".quiz form").boundingBox()).y;
  await page.getByRole("checkbox", { name: "x2" }).check();
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("Right");
  expect(await isAbove()).toBe(true);
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("Not yet");
  expect(await isAbove()).toBe(false);
});

test("an objection is brought into view on a phone, and goes with its question", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const problem = { view: "practice", level: 3, seed: 4 };
  await open(page, { ...problem, solved: 4 });
  await button(page, "Check").evaluate((check) => check.scrollIntoView(false));
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("Not yet");
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  await open(page, { ...problem, solved: 5 });
  await expect(verdict(page)).toHaveText("");
});

test("a worksheet has the seed's problem first, and a key", async ({ page }) => {
  await open(page, { view: "practice", level: 2, seed: 7 });
  const problem = (await page.locator(".reading").textContent()).replace(/^read as|⊂.*|\s/g, "");
  await button(page, "Worksheet").click();
  await expect(page.locator(".problems li")).toHaveCount(6);
  await expect(page.locator(".problems li").first()).toHaveText(problem);
  await expect(page.locator(".answers b")).toHaveText(Array(6).fill(/^(Not a|A) table ideal/));
});

test("the lessons lead on from one to the next, and their figures answer", async ({ page }) => {
  await open(page, { view: "learn" });
  await button(page, "Add a multiple").click();
  await expect(page.locator(".reading del")).toHaveCount(1);
  await page.getByRole("link", { name: /^Next/ }).click();
  await button(page, "Mend this one").click();
  await expect(verdict(page)).toContainText("Not a table");
  await page.getByLabel("Row 2, column 3").fill("6");
  await expect(verdict(page)).toHaveText("A table: every condition holds");
  await expect(page.locator(".sums")).toContainText("colour 2 balances: 9=3+6");
  for (const title of ["to ideal", "colours balance", "Lefschetz", "complex", "colon ideals", "one ideal"]) {
    await page.getByRole("link", { name: /^Next/ }).click();
    await expect(page.locator(".lesson > h2")).toContainText(title);
    for (const trial of await page.locator(".trials button").all()) {
      await trial.click();
      await expect(verdict(page)).not.toHaveAttribute("data-verdict", "error");
    }
    await expect(page.locator(".lesson canvas").first()).toBeVisible();
  }
  await page.getByRole("link", { name: /^Next/ }).click();
  const easy = page.getByRole("group", { name: "Easy data" });
  await button(easy, "Run it").click();
  await expect(easy).toContainText("network gets", { timeout: 90_000 });
  await expect(page).toHaveURL(/lesson=learning/);
});

test("the first lessons use no word of the later ones, and a word leads back to its lesson", async ({ page }) => {
  for (const lesson of [1, 2, 3]) {
    await open(page, { view: "learn", lesson });
    await expect(page.locator(".lessons [aria-current]")).toContainText(String(lesson));
    await expect(page.locator(".lesson canvas")).toBeVisible();
    await expect(page.locator(".lesson-figure")).not.toContainText(/colon|normal form|singular/i, { useInnerText: true });
  }
  await expect(page.locator(".table-ideal")).toContainText("(7,8,6)−(4,3,4)=(3,5,2)");
  await button(page, "pure power").click();
  await page.getByRole("note").getByRole("link", { name: /^Lesson 1/ }).click();
  await expect(page.locator("dfn", { hasText: "pure power" })).toBeVisible();
});

test("a lesson's steps open at the first, and play in view", async ({ page }) => {
  await open(page, { view: "learn", lesson: 4 });
  await button(page, "Another ideal, by rule 4").click();
  await button(page, "Next step").click();
  await button(page, "First step").click();
  await expect(currentStep(page)).toContainText("Rule 4a");
  for (const name of ["Before", "After"]) await expect(canvas(page, name)).toBeInViewport({ ratio: 0.99 });

  await open(page, { view: "learn", lesson: 6 });
  await expect(page.locator(".lesson > ol li")).toHaveCount(5);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await button(page, "One exponent decides").click();
  await expect(page.locator(".step-count")).toHaveText("1 / 16");
  await expect(page.locator(".worked-reasons")).toContainText(/7=6−1\. That is false.*9−6=3/);
  await button(page, "Last step").click();
  for (const name of ["Table", "Hills", "Complex"]) await expect(canvas(page, name)).toBeInViewport({ ratio: 0.99 });
  await expect(page).toHaveURL(/step=16/);
});

test("the editor of the lesson on reduction stays where it is while a table is broken and mended", async ({ page }) => {
  await open(page, { view: "learn", lesson: "reduction" });
  const cell = page.getByLabel("Row 2, column 3");
  await cell.click();
  const { y } = await cell.boundingBox();
  for (const [entry, stepLists] of [["1", 0], ["", 0], ["2", 1]]) {
    await cell.fill(entry);
    await expect(page.locator(".reduction")).toHaveCount(stepLists);
    expect((await cell.boundingBox()).y).toBe(y);
  }
});

test("the first lesson says why a staircase is not drawn", async ({ page }) => {
  await open(page, { view: "learn" });
  for (const [text, words] of [["x^6, x^4 y, x^2 y^3", "no power of y"], ["1, x, y", "covers everything"], ["w, x, y, z", "this ideal has 4"]]) {
    await input(page).fill(text);
    await expect(page.locator(".no-figure")).toContainText(words);
    await expect(canvas(page, "Staircase")).toHaveCount(0);
  }
});

test("the lesson on boxes draws its matrix in blocks, and ends with a gluing", async ({ page }) => {
  await open(page, { view: "learn", lesson: "boxes" });
  await expect.poll(() => pixels(canvas(page, "Matrix in blocks"), "hue-1")).toBeGreaterThan(20);
  const figure = page.locator("figure", { has: canvas(page, "Matrix in blocks") });
  await figure.getByText("As text").click();
  await expect(figure).toContainText("x^2*y^2 ↦ x^2*y^3 + x^3*y^2");
  await expect(page.locator(".illustration").last()).toContainText("3 boxes");
  await expect(page.locator(".beside-map")).toContainText("In letters");
  await expect(page.locator(".beside-map")).toBeHidden();
});

test("a half-typed answer outlasts a visit to another view, and belongs to its question", async ({ page }) => {
  const visit = async () => {
    await page.getByRole("link", { name: "Learn", exact: true }).click();
    await expect(page.locator(".lesson")).toBeVisible();
    await page.goBack();
  };
  await open(page, { view: "practice", ideal: PAPER });
  await page.getByRole("checkbox", { name: "x2" }).check();
  await visit();
  await expect(page.getByRole("checkbox", { checked: true })).toHaveAccessibleName("x2");

  await open(page, { view: "practice", ideal: PAPER, solved: 2 });
  await page.getByLabel("Colon ideal", { exact: true }).fill("x1^6, x2^");
  await visit();
  await expect(page.getByLabel("Colon ideal", { exact: true })).toHaveValue("x1^6, x2^");
  await open(page, { view: "practice", ideal: PAPER, solved: 5 });
  await expect(page.getByLabel("Colon ideal", { exact: true })).toHaveValue("");
});

test("an exercise may be given as exported JSON, and says what it did not understand", async ({ page }) => {
  const exported = { variables: ["x", "y"], generators: [[4, 0], [0, 7], [2, 3]], unread: ["Square it."] };
  await open(page, { view: "practice", ideal: JSON.stringify(exported) });
  await expect(page.getByRole("checkbox")).not.toHaveCount(0);
  await expect(page.getByText("This is about the formula alone")).toContainText("“Square it.”");
});

test("the problems of a worksheet fill two pages of A4 or Letter", async ({ page }) => {
  for (const level of [1, 3]) {
    await open(page, { view: "practice", level, sheet: 1 });
    await page.addStyleTag({ content: ".answer-key, .answers, footer { display: none }" });
    for (const format of ["A4", "Letter"]) {
      const pdf = await page.pdf({ format });
      expect(pdf.toString("latin1").match(/\/Type \/Page\b/g), format).toHaveLength(2);
    }
  }
});

test("presenting shows one step at a time and withholds the verdict", async ({ page }) => {
  await open(page, { ideal: PAPER });
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(input(page)).toBeHidden();
  for (let step = 1; step < 17; step++) {
    await expect(page.locator(".step-count")).toHaveText(`${step} / 17`);
    await expect(verdict(page)).toHaveText("Is K a table ideal?");
    await expect(page.locator(".steps li")).toHaveCount(1);
    await expect(canvas(page, "Complex")).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press(step % 2 ? "PageDown" : "ArrowRight");
  }
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await page.keyboard.press("PageUp");
  await expect(currentStep(page)).toContainText("colour 2 balances");
  await page.keyboard.press("Escape");
  await expect(input(page)).toBeVisible();
});

test("presenting keeps an ideal of two lines on the screen", async ({ page }) => {
  await open(page, { ideal: "a^12, b^6, c^5, d^8, a^9(b^3, c^3, d^4, b c, b d^2), e^3, f^5, g^4, h^4, f^3(g^3, h^2)" });
  await button(page, "Present").click();
  await expect(page.locator(".steps")).toBeFocused();
  await expect(page.locator(".reading")).toBeInViewport({ ratio: 1 });
});

test("presenting goes on where full screen is refused", async ({ page }) => {
  await open(page, { ideal: PAPER });
  await page.evaluate(() => {
    Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("Permissions check failed"));
  });
  await button(page, "Present").click();
  await expect(verdict(page)).toHaveText("Is K a table ideal?");
});

test("a frame in course notes has the work without the surroundings", async ({ page }) => {
  await page.route("**/notes.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<link rel="icon" href="data:,"><iframe width="900" height="600" src="index.html${fragment({ ideal: PAPER, embed: 1 })}"></iframe>`,
    }),
  );
  await page.goto("notes.html");
  const [frame, entries] = [page.frameLocator("iframe"), await page.evaluate(() => history.length)];
  await input(frame).fill("x^3, y^3, x y");
  await expect(verdict(frame)).toContainText("tie");
  await expect(frame.getByRole("navigation")).toBeHidden();
  await expect(frame.getByRole("link", { name: "Open in Table ideals" })).toHaveAttribute("href", /#ideal=x%5E3[^&]*$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});
