import { button, downloaded, expect, expectAccessible, input, open, test, verdict } from "./site.js";

const choose = (page, content, name = "sample.txt") =>
  page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
const panel = (page) => page.getByRole("region", { name: "File" });
const rows = (page) => panel(page).getByRole("listitem");

const MANY = [
  "My examples",
  "x^2, y^2",
  "",
  "# not Artinian",
  "-x^2, x*y",
  "=1+<img src=x>, y",
  "x^4, y^3, z^3, x*y, x*z",
].join("\r\n");

test("a file of one ideal goes into the input, and Back undoes that", async ({ page }) => {
  await open(page, { ideal: "x^2, x*y" });
  await choose(page, Buffer.from("\ufeffx²\r\ny^3\r\n", "utf16le"));
  await expect(input(page)).toHaveValue("x²\ny^3");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await expect(panel(page)).toBeHidden();
  await page.goBack();
  await expect(input(page)).toHaveValue("x^2, x*y");
});

test("a dropped file is opened", async ({ page }) => {
  await open(page);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["ideal(a^2, b^2)"], "dropped.m2"));
    return transfer;
  });
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await expect(input(page)).toHaveValue("ideal(a^2, b^2)");
});

test("many ideals give a list to filter, open and download", async ({ page }) => {
  await open(page);
  await choose(page, MANY, "<b>.csv");
  await expect(rows(page)).toHaveText([/^2 .*A table ideal/, /^5 .*Not a table/, /^6 =1\+<img src=x>/, /^7 .*A table/]);
  await expect(panel(page).getByRole("heading")).toHaveText("<b>.csv");
  await expectAccessible(page);

  const lines = (await downloaded(page, button(page, "Download CSV"))).bytes.toString().trim().split("\r\n");
  expect(lines.map((line) => line.split('","')[0])).toEqual([
    "line,verdict,ideal,detail",
    '2,table,"x^2, y^2',
    `5,not-table,"'-x^2, x*y`,
    `6,error,"'=1+<img src=x>, y`,
    '7,table,"x^4, y^3, z^3, x*y, x*z',
  ]);

  await button(page, "Not table 1").click();
  await expect(rows(page)).toHaveCount(1);
  await rows(page).getByRole("button").press("Enter");
  await expect(input(page)).toHaveValue("-x^2, x*y");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "not-table");
  await expect(rows(page).getByRole("button")).toBeFocused();

  await button(panel(page), "Close").click();
  await expect(panel(page)).toBeHidden();
});

test("lines that looked like many ideals can be read as one", async ({ page }) => {
  await open(page);
  await choose(page, "x^2, y^2\nz^2, x*y\n");
  await button(page, "Read as one").click();
  await expect(input(page)).toHaveValue("x^2, y^2\nz^2, x*y");
});

test("a long file shows its progress while the page goes on answering", async ({ page }) => {
  await open(page);
  await choose(page, "(x, y, z)^30, x\n".repeat(200_000));
  const progress = page.getByRole("progressbar", { name: "Progress" });
  await expect(progress).toBeVisible();
  await input(page).fill("x^2, x*y");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "not-table");
  await expect(rows(page)).toHaveCount(50, { timeout: 90_000 });
  expect(Number(await progress.getAttribute("value"))).toBeGreaterThan(0);
  await button(panel(page), "Close").click();
  await expect(progress).toBeHidden();
});

test("a file that is not text is refused, and the input is left alone", async ({ page }) => {
  await open(page, { ideal: "x^2" });
  await choose(page, "PK\u0003\u0004\u0014\0\0\0", "book.xlsx");
  await expect(panel(page)).toContainText("save the file as UTF-8 text or CSV");
  await expect(input(page)).toHaveValue("x^2");
});

test("lines that were taken for one ideal can be read as many, and as one again", async ({ page }) => {
  await open(page);
  await choose(page, "x^2\ny^3\n");
  await expect(input(page)).toHaveValue("x^2\ny^3");
  await button(page, "Read as many").click();
  await expect(rows(page)).toHaveText([/^1 x\^2/, /^2 y\^3/]);
  await rows(page).first().click();
  await button(page, "Read as one").click();
  await expect(input(page)).toHaveValue("x^2\ny^3");
  await expect(button(page, "Read as one")).toHaveAttribute("aria-pressed", "true");
  await input(page).fill("x^2");
  await expect(button(page, "Read as many")).toBeHidden();
});

for (const [shape, text] of [
  ["starts with a ring", "R = ZZ/5[x,y]\nideal(x^2, y^2)\nideal(x^2, x*y)\nideal(x^3, y^3)\n"],
  ["has a comma after each line", "x^2, y^2,\nx^2, x*y,\nx^3, y^3,\n"],
]) {
  test(`a file of many ideals that ${shape} gives a list`, async ({ page }) => {
    await open(page);
    await choose(page, text);
    await expect(rows(page)).toHaveText([/^\d (ideal\()?x\^2, y\^2.*A table/, /Not a table/, /A table/]);
    await expect(button(page, "Read as many")).toHaveAttribute("aria-pressed", "true");
  });
}

test("a title that is not understood is quoted on each row and in the CSV", async ({ page }) => {
  const title = "My supervisor wants every exponent doubled first.";
  await open(page);
  await choose(page, `${title}\nx^2, y^2\nx^2, x*y\n`);
  await expect(rows(page)).toContainText([title, title]);
  const csv = (await downloaded(page, button(page, "Download CSV"))).bytes.toString();
  expect(csv.match(/about the formula alone[^"]*doubled first/g)).toHaveLength(2);
});

test("the reading of a file can be cancelled, and goes on where it stopped", async ({ page }) => {
  await open(page);
  await choose(page, "(x, y, z)^30, x\n".repeat(200_000));
  await expect(rows(page)).toHaveCount(50, { timeout: 90_000 });
  await button(panel(page), "Cancel").click();
  await expect(button(page, "Download CSV")).toBeHidden();
  const count = async () => Number((await button(page, /^All /).textContent()).replace(/\D/g, ""));
  const reached = await count();
  await button(panel(page), "Continue").click();
  await expect.poll(count, { timeout: 90_000 }).toBeGreaterThan(reached);
  await button(panel(page), "Cancel").click();
  while ((await rows(page).count()) < Math.min(await count(), 5_000)) await button(panel(page), /more$/).click();
  const lines = await panel(page).locator(".line").allTextContents();
  expect(lines).toEqual(lines.map((_, at) => String(at + 1)));
});
