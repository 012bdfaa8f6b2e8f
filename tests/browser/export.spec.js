import { button, currentStep, downloaded, expect, open, test } from "./site.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const IDEAL = "x^4, y^7, x^2 y^3";
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function choose(page, label) {
  if (!(await page.getByRole("dialog").isVisible())) await button(page, "Export").click();
  await page.getByRole("combobox", { name: "Export" }).selectOption({ label });
  await expect(button(page, "Download")).toHaveAttribute("aria-disabled", "false");
}

test("documents are previewed, copied and downloaded, with a link back", async ({ page, baseURL }) => {
  await open(page, { ideal: IDEAL });
  await choose(page, "Ideal as Macaulay2 code");
  await expect(page.getByLabel("Preview")).toHaveValue(/x\^4, y\^7, x\^2\*y\^3/);
  await button(page, "Copy").click();
  await expect.poll(() => clipboard(page)).toContain(`-- ${baseURL}index.html#ideal=x%5E4`);

  await choose(page, "Result as JSON");
  await expect(page.getByLabel("Preview")).toHaveValue(/^\{/);
  const { name, bytes } = await downloaded(page, button(page, "Download"));
  expect(name).toBe("result.json");
  expect(JSON.parse(bytes).tables).toEqual([{ columns: ["x", "y"], rows: [[4, 7], [2, 4]] }]);
});

test("a figure is exported as TikZ, as SVG and as PNG", async ({ page }) => {
  await open(page, { ideal: IDEAL });
  await choose(page, "Complex as TikZ");
  await expect(page.getByLabel("Preview")).toHaveValue(/begin\{tikzpicture\}/);
  const widths = [];
  for (const [format, type] of [["SVG", "image/svg+xml"], ["PNG", "image/png"]]) {
    await choose(page, `Table as ${format}`);
    const { bytes } = await downloaded(page, button(page, "Download"));
    expect(bytes.toString("latin1")).toContain("#ideal=x%5E4");
    const viewer = await page.context().newPage();
    await viewer.setContent(`<img src="data:${type};base64,${bytes.toString("base64")}">`);
    widths.push(await viewer.locator("img").evaluate((image) => image.decode().then(() => image.naturalWidth)));
    await viewer.close();
  }
  expect(widths[0]).toBeGreaterThan(80);
  expect(widths[1] / 3 - 16).toBeCloseTo(widths[0], -0.5);
});

test("a reduction is exported too, and a broken table is refused with its cause", async ({ page }) => {
  await open(page, { view: "tables", table: "x,y;4,7;4,4" });
  await choose(page, "Reduction as a LaTeX document");
  await expect(page.getByLabel("Preview")).toHaveValue(/documentclass[^]*Rule 4a/);
  await page.keyboard.press("Escape");
  await page.getByLabel("Row 0, column 1").fill("5");
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText("colour 1: 5 ≠ 4");
});

test("a shared link restores the view and the step", async ({ page, context }) => {
  await open(page, { view: "tables", table: "x,y;4,7;4,4" });
  await button(page, "First step").click();
  await button(page, "Next step").click();
  await button(page, "Share").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const [link, other] = [await clipboard(page), await context.newPage()];
  await other.goto(link);
  await expect(currentStep(other)).toContainText("Rule 4b");
});

test("the handout has every step in full, the finished table and no controls", async ({ page }) => {
  await open(page, { ideal: IDEAL, step: 2 });
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".steps li:has(.detail)")).toHaveCount(11);
  await expect(button(page, "Play")).toBeHidden();
  await expect(page.getByRole("navigation")).toBeHidden();
  await expect(page.locator(".figures")).not.toContainText("so far");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator(".figures")).toContainText("so far");
});
