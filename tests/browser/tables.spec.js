import { button, canvas, currentStep, expect, input, open, pixels, test, verdict } from "./site.js";

const openTable = (page, table) => open(page, { view: "tables", table });
const cell = (page, row, column) => page.getByLabel(`Row ${row}, column ${column}`, { exact: true });
const expectDraft = (page, text) =>
  expect.poll(() => new URLSearchParams(new URL(page.url()).hash.slice(1)).get("table")).toBe(text);

const paste = (target, text) =>
  target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.focus();
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test("a broken condition is named with its numbers, and entries stay as typed", async ({ page }) => {
  await openTable(page, "x,y,z;5,9,7;3,3,0;0,2,6");
  await expect(verdict(page)).toHaveText("In normal form: one table, 2 colours");
  await cell(page, 1, 3).click();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("5");
  await expect(page.locator(".defects")).toContainText("colour 2: 9≠3+5");
  await expect.poll(() => pixels(canvas(page, "Table"), "error")).toBeGreaterThan(3);
  await page.keyboard.type("x");
  await expect(verdict(page)).toContainText("row 2, column 3: “5x” is not a natural number");
  await expectDraft(page, "x,y,z;5,9,7;3,3,0;0,2,5x");
  await page.reload();
  await expect(cell(page, 2, 3)).toHaveValue("5x");
});

test("the top entries can follow the colours", async ({ page }) => {
  await openTable(page, "x,y,z;5,9,7;3,3,0;0,2,6");
  await page.getByLabel("Work out the constrained top entries").check();
  await cell(page, 1, 2).fill("10");
  await expectDraft(page, "x,y,z;12,16,7;3,10,0;0,2,6");
  await expect(verdict(page)).toContainText("In normal form");
});

test("reshaping can be undone and redone", async ({ page }) => {
  await openTable(page, "x,y;4,7;2,4");
  await page.getByLabel("Name of column 2").fill("t");
  for (const name of ["Add column", "Move left", "Add row", "Add table"]) await button(page, name).click();
  await expectDraft(page, "x,x1,t;4,2,7;2,0,4;0,0,0/x2;2");
  await button(page, "Remove table").click();
  await cell(page, 2, 2).click();
  for (const name of ["Remove row", "Remove column"]) await button(page, name).click();
  await expectDraft(page, "x,t;4,7;2,4");
  await button(page, "Undo").click();
  await expectDraft(page, "x,x1,t;4,2,7;2,0,4");
  await cell(page, 0, 1).press("Control+Shift+Z");
  await expectDraft(page, "x,t;4,7;2,4");
  await expect(page.locator(".editor :focus")).toHaveCount(1);
});

test("a matrix is pasted from a spreadsheet, LaTeX or a list; a bad one is kept for mending", async ({ page }) => {
  await openTable(page, "x;2");
  await paste(cell(page, 0, 1), "a\tb\r\n4\t7\r\n2\t4\r\n");
  await expectDraft(page, "a,b;4,7;2,4");
  await paste(cell(page, 0, 1), String.raw`\begin{array}{cc} 3 & 5 \\ 1 & 3 \end{array}`);
  await expectDraft(page, "a,b;3,5;1,3");
  await paste(cell(page, 0, 1), "[[4, 3, 3], [3, 2]]");
  await expect(page.getByRole("alert").filter({ hasText: "could not be read" })).toBeVisible();
  await expect(page.getByLabel("Matrix")).toHaveValue("[[4, 3, 3], [3, 2]]");
  await page.getByLabel("Matrix").fill("[[4, 3, 3], [3, 2, 2]]");
  await button(page, "Use this matrix").click();
  await expectDraft(page, "x1,x2,x3;4,3,3;3,2,2");
});

test("the paper's first table shows its factored ideal and reduces step by step", async ({ page }) => {
  await openTable(page, "x1,x2,x3,x4;12,7,5,4;3,4,3,2;0,3,2,1");
  await expect(page.locator(".factored")).toHaveText(["K0=(x112, x27, x35, x44)", "K1=x19(x23, x32, x42)", "K2=x19x20(x30, x4)"]);
  await expect(page.locator(".factored del")).toHaveText(["x112", "x23", "x32", "x42", "x4"]);
  await page.locator(".factored .generator").nth(5).hover();
  await expect(cell(page, 1, 3)).toHaveClass(/lit/);
  await expect(page.locator(".defects")).toContainText("singularity: 5=3+2");

  await button(page, "First step").click();
  await expect(currentStep(page)).toContainText("4+3=7");
  await expect.poll(() => pixels(canvas(page, "Before"), "hue-2")).toBeGreaterThan(100);
  await expect.poll(() => pixels(canvas(page, "After"), "hue-2")).toBe(0);
  await button(page, "Next step").click();
  await expect(currentStep(page)).toContainText("12−3=9");
});

test("rule 4 has its four sub-steps, and an improper table is explained", async ({ page }) => {
  await openTable(page, "x,y,z;7,7,9;7,3,2;0,2,4");
  await expect(page.locator(".steps li")).toContainText(["4a", "7−3=4,9−2=7", "4c", "4d", "Rule 2", "normal form"]);
  await page.getByLabel("Examples").selectOption({ label: "An improper table" });
  await expect(page.locator(".defects")).toContainText("the ideal is the whole ring");
});

test("a seed gives the same random table again, of the kind asked for", async ({ page }) => {
  await openTable(page, "x;2");
  await page.getByText("Random table").click();
  await button(page, "Generate").click();
  await expect(verdict(page)).toHaveText("In normal form: one table, 2 colours");
  const first = page.url();
  await page.getByLabel("Kind").selectOption("degenerate");
  await button(page, "Generate").click();
  await expect(verdict(page)).toHaveText("A table, but not in normal form");
  await page.getByLabel("Kind").selectOption("in normal form");
  await button(page, "Generate").click();
  await expect(page).toHaveURL(first);
});

test("the first click of a visit can lead to the editor", async ({ page }) => {
  await open(page);
  await button(page, "Edit this table").click();
  await expect(cell(page, 2, 3)).toHaveValue("6");
});

test("one click leads from a table to its ideal, and one back", async ({ page }) => {
  await openTable(page, "y,x,z;5,9,7;3,3,0;0,2,6");
  await button(page, "Classify this ideal").click();
  await expect(input(page)).toHaveValue("y^5, x^9, z^7, x^6*y^2, x^4*y^2*z");
  await button(page, "Edit this table").click();
  await expectDraft(page, "y,x,z;5,9,7;3,3,0;0,2,6");
});
