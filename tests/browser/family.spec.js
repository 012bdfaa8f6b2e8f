import { button, canvas, downloaded, expect, expectAccessible, expectNoSidewaysScroll, input, open, test, verdict } from "./site.js";

const STRIP = "x^9, y^5, z^7, x^6 y^2, x^a y^2 z where a = 1..5";
const GRID = "x^a, y^b, z^c, x y z where a = 2..5, b = 2..4, c = 3 in 2..9";

const family = (page) => page.getByRole("group", { name: "Family" });
const summary = (page) => family(page).locator(".map-summary");
const menu = (page, name) => family(page).getByRole("combobox", { name, exact: true });
const members = (page) => family(page).getByRole("group", { name: "Members" }).locator("[aria-current]");
const map = (page) => page.getByRole("img", { name: "Map", exact: true });

/** Without the invisible and narrow spaces of typeset mathematics. */
const words = (locator) => expect.poll(async () => (await locator.textContent()).replace(/\s*=\s*/g, "="), { timeout: 120_000 });

async function finished(page) {
  await expect(family(page).locator(".map-progress")).toBeHidden({ timeout: 120_000 });
  await expect(family(page)).toHaveAttribute("aria-busy", "false");
}

const isGreen = (drawing, position) =>
  drawing.evaluate((element, { x, y }) => {
    const scale = element.width / element.clientWidth;
    const [red, green] = element.getContext("2d").getImageData(x * scale, y * scale, 1, 1).data;
    return green > red;
  }, position);

/** Counts the jobs that ask workers for members of a family. */
const countJobs = (page) =>
  page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.sweepJobs = 0;
    Worker.prototype.postMessage = function (message) {
      window.sweepJobs += message.name === "sweep";
      postMessage.call(this, message);
    };
  });

test("a strip shows the one table ideal, and a click on its cell opens it", async ({ page }) => {
  await countJobs(page);
  await open(page, { ideal: STRIP });
  await words(summary(page)).toBe("Table ideal at a=4. Not a table ideal at a=1 to 3 and 5.");
  const jobs = await page.evaluate(() => window.sweepJobs);

  // The cells are 24 px wide, and the green one is the fourth.
  const [position, neighbour] = [{ x: 89, y: 10 }, { x: 65, y: 10 }];
  await expect.poll(() => isGreen(canvas(page, "Map"), position)).toBe(true);
  expect(await isGreen(canvas(page, "Map"), neighbour)).toBe(false);
  await canvas(page, "Map").click({ position });
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await expect(input(page)).toHaveValue(/a = 4 in 1\.\.5$/);
  await expect(family(page).locator("[title]")).toHaveAttribute("title", "a = 4: Table ideal");

  await page.goBack();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "not-table");
  await finished(page);
  expect(await page.evaluate(() => window.sweepJobs)).toBe(jobs);
});

test("the keys move about a grid, and a slider changes the rest", async ({ page }) => {
  // With x y z as its mixed generator, the colours balance exactly if a, b and c are consecutive, in any order.
  await open(page, { ideal: GRID });
  await words(summary(page)).toBe("Table ideal: 3 members. Not a table ideal: 9 members.");
  for (const key of ["End", "ArrowLeft", "ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown"]) await map(page).press(key);
  await expect(input(page)).toHaveValue(/a = 4 in 2\.\.5, b = 3 in 2\.\.4, c = 3 in 2\.\.9$/);
  await expect(page).not.toHaveURL(/step=/);

  await page.getByRole("slider", { name: "c" }).press("Home");
  await words(summary(page)).toBe("Table ideal: 2 members. Not a table ideal: 10 members.");
  await family(page).getByText("As text").click();
  await words(family(page).locator(".twin")).toContain("With b=3: Table ideal at a=4. Not a table ideal at a=2, 3 and 5.");
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
});

test("the colouring, the axes and the characteristic are in the link", async ({ page }) => {
  await open(page, { ideal: "x^d, y^d, z^d, w^e where e = 1..2, d = 1..6", char: 2 });
  await menu(page, "Across").selectOption("d");
  await menu(page, "Up").selectOption("none");
  await menu(page, "Colour by").selectOption("WLP");
  const published = "WLP holds at d=1, 3 and 5. WLP fails at d=2, 4 and 6.";
  await words(summary(page)).toBe(published);
  await expect(page).toHaveURL(/across=d&up=&map=wlp/);
  await page.reload();
  await words(summary(page)).toBe(published);

  await page.getByRole("textbox", { name: "Characteristic" }).fill("4");
  await expect(family(page)).toContainText("4 = 2 · 2");
  await expect(summary(page)).toBeEmpty();
});

test("the map exports as SVG, TikZ and CSV", async ({ page }) => {
  await open(page, { ideal: "x^(a-1), y^3, z^3, x y z where a = 0..4", map: "wlp" });
  await finished(page);
  await button(page, "Export").click();
  const dialogue = page.getByRole("dialog");
  const save = async (label, start) => {
    await dialogue.getByRole("combobox").selectOption({ label });
    await expect(dialogue.getByRole("textbox")).toHaveValue(start);
    return downloaded(page, button(dialogue, "Download"));
  };
  expect(String((await save("Map as SVG", /<svg/)).bytes)).toContain("WLP fails");
  expect(String((await save("Map as TikZ", /tikzpicture/)).bytes)).toContain("WLP fails");
  const { name, bytes } = await save("Map as CSV", /^a,verdict,reason,characteristic,wlp,slp,detail\n0,error,/);
  expect([name, String(bytes).split("\n")[5]]).toEqual(["map.csv", "4,not-table,tie,0,false,false,"]);
});

test("a slow map fills in, is cancelled with what it has, and continues", async ({ page }) => {
  await open(page, { ideal: "x^a, y^a, z^b, x^2 y^2 z^2 where a = 30..129, b = 30..129", map: "wlp" });
  const done = () => family(page).getByRole("progressbar").evaluate((bar) => bar.value);
  await expect.poll(done, { timeout: 60_000 }).toBeGreaterThan(0);
  await button(family(page), "Cancel").click();
  await expect(family(page)).toHaveAttribute("aria-busy", "false");
  await expect(summary(page)).toContainText("WLP holds");
  const before = await done();
  await button(family(page), "Continue").click();
  await expect(family(page)).toHaveAttribute("aria-busy", "true");
  await expect.poll(done, { timeout: 60_000 }).toBeGreaterThan(before);

  await input(page).fill("x^2");
  await expect(family(page)).toBeHidden();
});

test("too large a grid is refused with its size, and a strip takes its place", async ({ page }) => {
  await open(page, { ideal: "x^a, y^b where a = 1..1000, b = 1..1000" });
  await expect(family(page)).toContainText("1,000,000 cells, and the limit is 10,000");
  await words(summary(page)).toBe("Table ideal at a=1 to 1000.");
});

test("a published family opens on its WLP, beside its source", async ({ page }) => {
  await open(page, { char: 7 });
  await page.getByLabel("Examples").selectOption({ label: "Cycles (Nguyen, Tran)" });
  await words(summary(page)).toBe("WLP holds at n=3 to 11, 13, 14 and 17. WLP fails at n=12, 15, 16 and 18.");
  await map(page).press("ArrowRight");
  await expect(family(page).getByRole("link")).toHaveAttribute("href", "https://arxiv.org/abs/2310.14368");
});

test("a characteristic that is a parameter moves from prime to prime", async ({ page }) => {
  await open(page, { ideal: "x^3, y^3, z^3 in characteristic p where p = 2..12", char: 2 });
  await words(summary(page)).toBe("WLP holds at p=2, 5, 7 and 11. WLP fails at p=3.");
  await page.getByRole("slider", { name: "p" }).press("End");
  await expect(input(page)).toHaveValue(/p = 11 in/);
  await map(page).press("ArrowLeft");
  await expect(page.getByRole("textbox", { name: "Characteristic" })).toHaveAttribute("placeholder", "7");
  await expect(page).not.toHaveURL(/char=/);
});

test("values that break a condition are blank, and keys and sliders go from member to member", async ({ page }) => {
  await countJobs(page);
  await open(page, { ideal: "x^a, y^b where 1 <= a <= 6, 1 <= b <= 4, a != b, b even" });
  await words(summary(page)).toBe("Table ideal: 10 members.");
  const jobs = await page.evaluate(() => window.sweepJobs);
  await map(page).press("ArrowRight");
  await expect(input(page)).toHaveValue(/b even, starting at a = 3, b = 2$/);
  await page.getByRole("slider", { name: "b" }).press("ArrowRight");
  await expect(input(page)).toHaveValue(/b even, starting at a = 3, b = 4$/);
  await expect(page.getByRole("slider", { name: "b" })).toHaveValue("4");
  await family(page).getByText("As text").click();
  await words(family(page).locator(".twin")).toContain("With b=3: No member at a=1 to 6.");
  expect(await page.evaluate(() => window.sweepJobs)).toBe(jobs);

  await input(page).fill("x^a, y^b where 1 <= a <= 6, b >= a");
  await expect(verdict(page)).not.toHaveAttribute("data-verdict", "table");
  await expect(page.locator(".result[inert] .parameters")).toBeVisible();
});

test("the conjecture opens on its failures, and one more condition leaves the exceptions", async ({ page }) => {
  test.slow();
  await open(page, {});
  await page.getByLabel("Examples").selectOption({ label: "A conjecture, and two exceptions (Migliore, Miró-Roig, Nagel)" });
  await words(summary(page)).toBe("107 of 1,595 members.");
  await expect(members(page)).toHaveCount(107);
  await input(page).fill(`${await input(page).inputValue()}, t odd`);
  await expect(members(page)).toHaveCount(2, { timeout: 120_000 });
  await finished(page);
  await expectAccessible(page);
  await members(page).last().click();
  await expect(input(page)).toHaveValue(/starting at a = 3, b = 7, c = 14, t = 9$/);
  await expect(members(page).last()).toHaveAttribute("aria-current", "true");
  const { bytes } = await downloaded(page, button(family(page), "Download CSV"));
  expect(String(bytes).split("\n").map((line) => line.split(",").slice(0, 4).join())).toEqual(["a,b,c,t", "2,9,13,9", "3,7,14,9", ""]);
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
});

test("a list has every slice, the filters of the command line, and a link", async ({ page }) => {
  await open(page, { ideal: `${GRID}, s = a + b` });
  await menu(page, "Show").selectOption("List of all");
  await words(summary(page)).toBe("96 members.");
  await words(members(page).first()).toMatch(/^a=2,\s*b=2,\s*c=2,\s*s=4 not a table ideal$/);
  await menu(page, "Show").selectOption("List: WLP fails");
  await menu(page, "Answer").selectOption("Failing primes");
  await expect(page).toHaveURL(/list=no(-|%2D)wlp/);
  await page.reload();
  // The example of Brenner and Kaid.
  await words(members(page).first()).toMatch(/^a=3,\s*b=3,\s*c=3.*WLP fails in every characteristic/);
  await menu(page, "Show").selectOption("Map");
  await words(summary(page)).toBe("Table ideal: 3 members. Not a table ideal: 9 members.");

  await open(page, { ideal: "x^a, y^b where a = 1..1000, b = 1..1000", list: "all" });
  await expect(family(page)).toContainText("1,000,000 members, and the limit is 50,000 on the page");
});

test("a ring that has just been typed wins over the characteristic that was chosen before", async ({ page }) => {
  await open(page, { ideal: "x^d, y^d, z^d in ZZ/3[x, y, z] where d = 1..6", map: "wlp", char: 11 });
  await words(summary(page)).toBe("WLP holds at d=1 to 6.");
  await expect(family(page)).toContainText("states characteristic 3, but characteristic 11 is used");
  await input(page).fill("x^d, y^d, z^d in ZZ/2[x, y, z] where d = 1..6");
  await words(summary(page)).toBe("WLP holds at d=1, 3 and 5. WLP fails at d=2, 4 and 6.");
  await expect(family(page)).not.toContainText("characteristic 11");
});

test("a sentence that was not understood qualifies the map", async ({ page }) => {
  await open(page, { ideal: "Let $I = (x^a, y^2)$ where $a = 2..3$. Wiggle the frobnicator." });
  await expect(family(page)).toContainText("about the formula alone, because this sentence was not understood: “Wiggle the frobnicator.”");
});
