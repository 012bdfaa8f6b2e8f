import { button, expect, expectAccessible, expectNoSidewaysScroll, open, test } from "./site.js";

const list = (page) => page.getByRole("group", { name: "List of tables" });
const field = (page) => list(page).getByRole("textbox");
const ideals = (page) => list(page).locator("button[aria-current]");

test("a Hilbert function gives its tables, and a click opens one", async ({ page }) => {
  await open(page, { view: "tables" });
  await field(page).fill("1, 3, 4, 4, 3, 1");
  await expect(list(page)).toContainText("8 table ideals have this Hilbert function");
  await expect(ideals(page)).toHaveCount(8);
  await expectAccessible(page);

  // The squares in three variables are the only table ideal with 1, 3, 3, 1 and no colour.
  await field(page).fill("1 3 3 1");
  await expect(list(page)).not.toContainText("8 table ideals");
  await ideals(page).last().click();
  await expect(page).toHaveURL(/table=x;2\/y;2\/z;2/);
  await expect(ideals(page).last()).toHaveAttribute("aria-current", "true");
  await page.reload();
  await expect(ideals(page).last()).toHaveAttribute("aria-current", "true");

  await field(page).fill("");
  await expect(ideals(page).first()).toBeHidden();
  await expect(page).not.toHaveURL(/hilbert=/);
});

test("an empty list says why, and so does a refusal", async ({ page }) => {
  await open(page, { view: "tables", hilbert: "1,3,6,6,3" });
  await expect(list(page)).toContainText("because it is not symmetric");
  await field(page).fill("1, <b>, 1");
  await expect(list(page).locator(".error")).toContainText("the value in degree 1 is ‘<b>’");
  await expect(ideals(page)).toHaveCount(0);
});

test("a long list is shown in parts, and fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open(page, { view: "tables", hilbert: "1,4,8,11,11,8,4,1" });
  await expect(ideals(page)).toHaveCount(30);
  await button(list(page), /more/).click();
  await expect(ideals(page)).toHaveCount(52);
  await expectNoSidewaysScroll(page);
});
