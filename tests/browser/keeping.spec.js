// Work survives a visit to another view, and what the page changes for the user can be undone.

import { button, expect, input, open, test, verdict } from "./site.js";

const tab = (page, name) => page.getByRole("navigation", { name: "Views" }).getByRole("link", { name });
const cell = (page, row, column) => page.getByLabel(`Row ${row}, column ${column}`, { exact: true });
const key = (page, name) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(name);
const expectDraft = (page, text) => expect.poll(() => key(page, "table")).toBe(text);

test("a file's list and its filter survive another view and Back", async ({ page }) => {
  await open(page);
  const buffer = Buffer.from("x^2, y^2\nx^2, x*y\nx^3, y^3\n");
  await page.getByLabel("Open a file").setInputFiles({ name: "three.txt", mimeType: "text/plain", buffer });
  await button(page, "Table 2").click();
  for (const comeBack of [() => page.goBack(), () => tab(page, "Classify").click()]) {
    await tab(page, "Tables").click();
    await expect(cell(page, 0, 1)).toBeVisible();
    await comeBack();
    await expect(button(page, "Table 2")).toHaveAttribute("aria-pressed", "true");
    await expect(page.locator(".verdict-list li")).toHaveText([/^1 /, /^3 /]);
  }
});

test("Ctrl+Z takes back a repair, a fix and an example, and typing as before", async ({ page }) => {
  const broken = "x^5, y^3, z^3, x y, x z";
  await open(page, { ideal: broken });
  await button(page.getByRole("group", { name: "Repairs" }), /Change/).first().click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await expect(input(page)).toBeFocused();
  const repaired = await input(page).inputValue();
  await page.keyboard.press("End");
  await page.keyboard.type("w");
  for (const [keys, text] of [["Control+z", repaired], ["Control+z", broken], ["Control+Shift+Z", repaired]]) {
    await page.keyboard.press(keys);
    await expect(input(page)).toHaveValue(text);
  }

  await input(page).fill("I = (x^2); J = (y^2)");
  await page.locator(".fixes button").first().click();
  await expect(verdict(page)).not.toHaveAttribute("data-verdict", "error");
  await page.keyboard.press("Control+z");
  await expect(input(page)).toHaveValue("I = (x^2); J = (y^2)");
  await page.getByLabel("Examples").selectOption({ index: 2 });
  await expect(verdict(page)).not.toHaveAttribute("data-verdict", "error");
  await page.keyboard.press("Control+z");
  await expect(input(page)).toHaveValue("I = (x^2); J = (y^2)");
});

test("the Undo history of Tables survives another view, and Ctrl+Z works after a button", async ({ page }) => {
  await open(page, { view: "tables", table: "x,y;4,7;2,4" });
  await button(page, "Add column").click();
  await button(page, "Classify this ideal").click();
  await expect(input(page)).toBeVisible();
  await page.goBack();
  await button(page, "Add table").click();
  await page.keyboard.press("Control+z");
  await expectDraft(page, "x,y,x1;4,7,2;2,4,0");
  await button(page, "Undo").click();
  await expectDraft(page, "x,y;4,7;2,4");
  await expect(button(page, "Undo")).toHaveAttribute("aria-disabled", "true");
});

test("a table that came from Classify takes the place of the edited one, until Undo", async ({ page }) => {
  await open(page, { view: "tables", table: "a,b;4,7;2,4" });
  await tab(page, "Classify").click();
  await button(page, "Edit this table").click();
  await button(page, "Undo").click();
  await expectDraft(page, "a,b;4,7;2,4");
});

test("Undo restores the box that works out the top entries, with its cells", async ({ page }) => {
  await open(page, { view: "tables", table: "x,y;5,7;2,4" });
  const box = page.getByLabel("Work out the constrained top entries");
  await box.check();
  await expect(cell(page, 0, 1)).toHaveValue("4");
  await page.keyboard.press("Control+z");
  await expect(box).not.toBeChecked();
  await expect(cell(page, 0, 1)).toHaveValue("5");
  await button(page, "Redo").click();
  await expect(box).toBeChecked();
  await expect(cell(page, 0, 1)).toHaveValue("4");
});

test("a new table is filled in with Tab, and Escape leads to the buttons", async ({ page }) => {
  await open(page, { view: "tables", table: "a,b,c;4,3,3;3,2,2/w;5" });
  await button(page, "New table").click();
  await expect(cell(page, 0, 1)).toBeFocused();
  await expect(verdict(page)).toContainText("In normal form");
  for (const entry of ["4", "7", "2"]) {
    await page.keyboard.type(entry);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.type("4");
  await expectDraft(page, "x,y;4,7;2,4");
  await page.keyboard.press("Shift+Tab");
  await expect(cell(page, 1, 1)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Entry − 1")).toBeFocused();
  for (let edit = 0; edit < 5; edit++) await page.keyboard.press("Control+z");
  await expectDraft(page, "a,b,c;4,3,3;3,2,2/w;5");
});

test("links and buttons inside an embedded page keep it embedded, and Back returns", async ({ page }) => {
  await open(page, { ideal: "x^4, y^7, x^2 y^3", embed: 1 });
  for (const [control, view] of [[page.locator(".purpose a"), "learn"], [button(page, "Edit this table"), "tables"]]) {
    await control.click();
    await expect.poll(() => [key(page, "view"), key(page, "embed")]).toEqual([view, "1"]);
    await expect(page.getByRole("navigation", { name: "Views" })).toBeHidden();
    await page.goBack();
    await expect(input(page)).toHaveValue("x^4, y^7, x^2 y^3");
  }
  await expect(page.getByRole("link", { name: "Open in Table ideals" })).not.toHaveAttribute("href", /embed/);
});
