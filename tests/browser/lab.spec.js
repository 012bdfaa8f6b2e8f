// The Lab: every model is trained for real, in the page's own worker.

import { mkdir, readFile, rm, writeFile } from "node:fs/promises";

import { button, canvas, downloaded, expect, expectAccessible, expectNoSidewaysScroll, open, pixels, test, verdict } from "./site.js";

const SLOW = { timeout: 90_000 };

const openLab = (page, settings = {}) => open(page, { view: "lab", ...settings });
const results = (page) => page.getByRole("group", { name: "Results" });
const section = (page, name) => page.getByRole("region", { name });
const row = (within, heading) => within.getByRole("row").filter({ hasText: heading });

/** The accuracies in per cent, once training has ended. */
async function accuracies(page, model) {
  const outcome = results(page).getByRole("status");
  await expect(outcome).toContainText(`The ${model} gets`, SLOW);
  const [onTest, onTraining] = [...(await outcome.textContent()).matchAll(/([\d.]+)\s%/g)].map((found) => +found[1]);
  return { onTest, onTraining };
}

async function ask(page, text) {
  await section(page, "Ask the models").getByRole("textbox").fill(text);
  await page.keyboard.press("Enter");
}

const answerOf = (page, model) => row(section(page, "Ask the models"), model).getByRole("cell").first();

const download = async (page, label) => (await downloaded(page, button(page, label))).bytes.toString();

const csvFile = (name, text, encoding = "utf8") => ({ name, mimeType: "text/csv", buffer: Buffer.from(text, encoding) });
const load = (page, text, encoding) => page.getByLabel("Load CSV").setInputFiles(csvFile("a.csv", text, encoding));

test("the lab's worker is fetched only when the Lab is opened", async ({ page }) => {
  const fetched = [];
  page.context().on("request", (request) => request.url().includes("lab-worker") && fetched.push(request.url()));
  await open(page);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "table");
  await page.waitForLoadState("networkidle");
  expect(fetched).toEqual([]);
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await accuracies(page, "feedforward network");
  expect(fetched).not.toEqual([]);
});

test("a new visitor gets the canonical order, and a link that does not ask for it does not", async ({ page }) => {
  await open(page);
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await expect(page.getByRole("checkbox", { name: "Canonical order" })).toBeChecked();

  await openLab(page, { model: "whitened", data: "hard", variables: 4, samples: 4000, shuffled: 1 });
  await expect(page.getByRole("checkbox", { name: "Canonical order" })).not.toBeChecked();
  expect((await accuracies(page, "whitened network")).onTest).toBeLessThan(65);
  await page.getByRole("checkbox", { name: "Canonical order" }).check();
  await expect(results(page)).toContainText("with the variables in canonical order", SLOW);
  expect((await accuracies(page, "whitened network")).onTest).toBeGreaterThan(99);

  // The colour's sum is 400 + 600 + 500, and its variable z is not the first.
  await ask(page, "w^2500, x^2000, y^3000, z^1500, z^300*(w^2000, x^1600, y^2400)");
  await expect(answerOf(page, "canonical order")).toHaveText("table (right)", SLOW);
  await ask(page, "w^2, x^3, y^3, z^4");
  await expect(answerOf(page, "canonical order")).toContainText(/unlike its training data: small exponents; .* several tables/);
});

test("the presets tell the story", async ({ page }) => {
  await openLab(page);
  expect((await accuracies(page, "feedforward network")).onTest).toBeGreaterThan(99);
  for (const ink of ["hue-1", "hue-2"]) await expect.poll(() => pixels(canvas(page, "Loss curves"), ink)).toBeGreaterThan(50);
  await expectAccessible(page);

  await button(page, /Hard data/).click();
  await expect(results(page)).toContainText("gave a table ideal after all", SLOW);
  expect(Math.abs((await accuracies(page, "feedforward network")).onTest - 50)).toBeLessThan(3);

  await button(page, /Longer training/).click();
  await expect(results(page).getByRole("status")).toContainText("1,000 epochs", SLOW);
  const overfitted = await accuracies(page, "feedforward network");
  expect(overfitted.onTraining).toBeGreaterThan(90);
  expect(Math.abs(overfitted.onTest - 50)).toBeLessThan(8);

  await button(page, /Why/).click();
  await expect(results(page)).toContainText("The fit finds that in table ideals", SLOW);
  await expect(canvas(page, "Distances from prediction")).toBeVisible();

  await button(page, /The fix/).click();
  expect((await accuracies(page, "whitened network")).onTest).toBeGreaterThan(99);
  expect(new URL(page.url()).hash).toBe("#view=lab&data=hard&model=whitened");
  await page.goBack();
  await expect(button(page, /Why/)).toHaveAttribute("aria-pressed", "true");

  await button(page, /Any order/).click();
  await expect(results(page)).toContainText("with the variables in canonical order", SLOW);
  expect((await accuracies(page, "whitened network")).onTest).toBeGreaterThan(99);
});

for (const [model, title, figure] of [
  ["tree", "decision tree", "Decision tree"],
  ["gnn", "graph network", "Accuracy curves"],
]) {
  test(`the ${title} learns the easy data and not the hard`, async ({ page }) => {
    await openLab(page, { model, samples: 8000 });
    expect((await accuracies(page, title)).onTest).toBeGreaterThan(99);
    await expect.poll(() => pixels(canvas(page, figure), "hue-2")).toBeGreaterThan(0);
    await page.getByLabel("Data", { exact: true }).selectOption({ index: 1 });
    await expect(results(page)).toContainText("gave a table ideal after all", SLOW);
    expect(Math.abs((await accuracies(page, title)).onTest - 50)).toBeLessThan(4);
    await expectAccessible(page);
  });
}

test("a seed gives the same data as on the command line", async ({ page }) => {
  await openLab(page, { model: "majority", variables: 6, samples: 12, seed: 2021, shuffled: 1 });
  const easy = await download(page, "Download JSON Lines");
  await page.getByLabel("Data", { exact: true }).selectOption({ index: 1 });
  const hard = await download(page, "Download JSON Lines");
  // tests/lab.rs holds the command line to the same file.
  expect(easy + hard).toBe(await readFile("tests/cases/lab-samples.jsonl", "utf8"));
});

test("a mistake opens in Classify with the verdict that the model missed", async ({ page }) => {
  for (const [link, expected] of [
    ["A table ideal that it rejected", "table"],
    ["A non-table ideal that it accepted", "not-table"],
  ]) {
    await openLab(page, { model: "tree", data: "hard", samples: 200 });
    await page.getByRole("link", { name: link }).first().click(SLOW);
    await expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", expected);
  }
});

test("training shows progress and stops, and earlier models can still be asked", async ({ page }) => {
  await openLab(page, { model: "whitened", data: "hard", variables: 3, samples: 4000 });
  await accuracies(page, "whitened network");
  await page.evaluate(() => (location.hash = "view=lab&data=hard&epochs=10000"));
  await expect(results(page)).toContainText(/Epoch [1-9]\d* of 10000/, SLOW);
  await expect(canvas(page, "Accuracy curves")).toBeVisible();
  await button(results(page), "Stop").click();
  await expect(results(page).getByRole("status")).toContainText("Stopped");

  const questions = section(page, "Ask the models");
  await button(questions, "Ask").click();
  await expect(questions.getByRole("status")).toHaveText("It is a table ideal.", SLOW);
  // The colour's sum is 400 + 600.
  await ask(page, "x^1000, y^2000, z^3000, x^300*y^1600, x^300*z^2400");
  await expect(answerOf(page, "whitened")).toHaveText("table (right)", SLOW);
  await ask(page, "x^1001, y^2000, z^3000, x^300*y^1600, x^300*z^2400");
  await expect(answerOf(page, "whitened")).toHaveText("not table (right)");
  await expect(row(questions, "exact algorithm")).toContainText("not table");
  await expect(row(questions, "feedforward")).toHaveCount(0);
  await ask(page, "x^2, y^2");
  await expect(row(questions, "whitened")).toContainText("takes 3 variables, not 2");
  await ask(page, "x^2, y^");
  await expect(questions.getByRole("status")).toContainText("At character");
});

test("the audit and the encodings follow the settings", async ({ page }) => {
  await openLab(page, { model: "majority", variables: 3, samples: 10, family: "symmetric" });
  const audit = section(page, "Are the labels right?");
  await expect(row(audit, "table permutations")).toContainText(/100\.0\s%/, SLOW);
  // One entry in two with one colour, and one in four with two, is in no colour's sum.
  const almost = await row(audit, "almost-tables").getByRole("cell").nth(3).textContent();
  expect(Math.abs(parseFloat(almost) - 37.5)).toBeLessThan(4);
  await expect(section(page, "What the models see")).toContainText("5 generators and 4 edges");
  await expect.poll(() => pixels(canvas(page, "Support graph"), "hue-2")).toBeGreaterThan(100);
});

test("a CSV file is audited and trained on, and a bad one is refused at its place", async ({ page }) => {
  await openLab(page, { model: "tree", variables: 4, samples: 300 });
  const drawn = await accuracies(page, "decision tree");
  const csv = await download(page, "Download CSV");
  const files = section(page, "Files");

  await load(page, `\ufeff${csv.replace(",1\n", ",0\n").replaceAll(",", ";")}`, "utf16le");
  await expect(files).toContainText("300 rows in 4 variables", SLOW);
  await expect(files).toContainText("The label is wrong on line 1.");
  await button(page, "Train on the files").click();
  await expect(page).toHaveURL(/data=file/);
  expect(await accuracies(page, "decision tree")).toEqual(drawn);

  await load(page, csv.replace("\n0,", "\n<b>,"));
  await expect(files).toContainText("line 2, column 1: expected a whole number from 0 to 4294967295, but found “<b>”");
  await page.reload();
  await expect(results(page).getByRole("status")).toContainText("No file is loaded", SLOW);
});

test("a file of vectors and a file of tuples are read together, without their improper rows", async ({ page }) => {
  // Complete intersections are table ideals. In the others, y and z tie for a place in the table.
  const lines = (line) => Array.from({ length: 20 }, (_, at) => line(at + 2)).join("\r\n");
  const tables = lines((a) => `${a},0,0,0,${a === 8 ? -1 : 3},0,0,0,4,1`);
  const others = lines((a) => `"(${a}, 0, 0)","(0, 3, 0)","(0, 0, 3)","(1, 1, 1)"${a % 2 ? ',"(0, 2, 2)"' : ""}`);
  await openLab(page, { model: "tree", samples: 10 });
  await page.getByLabel("Load CSV").setInputFiles([csvFile("<b>tables.csv", tables), csvFile("others.csv", others)]);
  const files = section(page, "Files");
  await expect(files).toContainText("The 2 files’ 39 rows in 3 variables", SLOW);
  await expect(files).toContainText("1 row, on line 7 of <b>tables.csv.");
  await button(page, "Train on the files").click();
  await expect(results(page)).toContainText("39 different ideals in 3 variables, 19 of them table ideals", SLOW);
});

test("the table of average trees stands beside the paper's", async ({ page }) => {
  await openLab(page, { model: "majority", samples: 100 });
  const trees = section(page, "The average tree");
  await button(trees, "Grow 800 trees").click();
  await expect(trees.getByRole("status")).toHaveText("All the trees are grown.", SLOW);
  await expect(trees.getByRole("rowheader")).toHaveText(["3", "4", "5", "6", "7", "8", "9", "10"]);
  await expect(trees.getByRole("cell").first()).toHaveText(/^\d+\.\d\d \(45\.40\)$/);
});

test("nothing overflows a phone, and the tree opens at its root", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openLab(page, { model: "tree", data: "hard", variables: 10, samples: 200 });
  await accuracies(page, "decision tree");
  await expect(canvas(page, "Support graph")).toBeVisible();
  await expectNoSidewaysScroll(page);

  // Only the root's question is written in the top 30 units of the figure.
  const rootIsInView = (drawing) => {
    const height = Math.floor((30 * drawing.height) / +drawing.style.getPropertyValue("--height"));
    const { data } = drawing.getContext("2d").getImageData(0, 0, drawing.width, height);
    const inked = data.reduce((found, value, at) => (at % 4 === 3 && value > 0 && found.push((at >> 2) % drawing.width), found), []);
    const [whole, frame] = [drawing, drawing.parentElement].map((element) => element.getBoundingClientRect());
    const places = inked.map((column) => whole.left + (column * whole.width) / drawing.width);
    const isHiddenAtFirst = places.some((x) => x - whole.left > frame.width);
    return isHiddenAtFirst && places.every((x) => frame.left <= x && x <= frame.right);
  };
  await expect.poll(() => canvas(page, "Decision tree").evaluate(rootIsInView)).toBe(true);
});

const SMALL = { model: "tree", variables: 3, samples: 200 };
const TABLE = "x^1000, y^2000, z^3000, x^300*y^1600, x^300*z^2400";
const tab = (page, name) => page.getByRole("navigation", { name: "Views" }).getByRole("link", { name });

test("the answer goes when its question is edited", async ({ page }) => {
  await openLab(page, SMALL);
  await accuracies(page, "decision tree");
  const questions = section(page, "Ask the models");
  await ask(page, TABLE);
  await expect(questions.getByRole("status")).toHaveText("It is a table ideal.", SLOW);
  await page.keyboard.type("1");
  await expect(questions.getByRole("status")).toHaveText("");
  await expect(questions.locator(".lab-blocks")).toHaveCSS("opacity", "0.35");
  await page.keyboard.press("Enter");
  await expect(questions.getByRole("status")).toHaveText("It is not a table ideal.");
  await expect(questions.locator(".lab-blocks")).toHaveCSS("opacity", "1");
});

test("a question is answered while a training goes on", async ({ page }) => {
  await openLab(page, SMALL);
  await accuracies(page, "decision tree");
  await page.evaluate(() => (location.hash = "view=lab&variables=3&samples=2000&epochs=10000"));
  const epoch = async () => Number((await results(page).textContent()).match(/Epoch (\d+) of 10000/)?.[1] ?? 0);
  await expect.poll(epoch, SLOW).toBeGreaterThan(0);
  await ask(page, TABLE);
  await expect(answerOf(page, "decision tree")).toContainText("table", SLOW);
  await expect.poll(epoch, SLOW).toBeGreaterThan(await epoch());
});

test("models and files survive another view, and the files are trained on after the Why step", async ({ page }) => {
  await openLab(page, SMALL);
  await accuracies(page, "decision tree");
  await load(page, await download(page, "Download CSV"));
  await expect(section(page, "Files")).toContainText("200 rows", SLOW);
  await page.getByLabel("Model", { exact: true }).selectOption({ index: 4 });
  await expect(results(page).getByRole("status")).toContainText(/^The (?!decision)/, SLOW);
  const outcome = await results(page).getByRole("status").textContent();

  await tab(page, "Tables").click();
  await expect(page.locator(".editor")).toBeVisible();
  await page.goBack();
  await expect(results(page).getByRole("status")).toHaveText(outcome);
  await expect(section(page, "Files")).toContainText("200 rows");
  await ask(page, TABLE);
  await expect(answerOf(page, "decision tree")).toContainText("table", SLOW);

  await button(page, /Why/).click();
  await button(page, "Train on the files").click();
  await accuracies(page, "feedforward network");
  await expect(results(page)).toContainText("200 different ideals");
});

test("a model whose file has gone does not keep the others from answering", async ({ page }, { outputDir }) => {
  await openLab(page, SMALL);
  await accuracies(page, "decision tree");
  const path = `${outputDir}/gone.csv`;
  await mkdir(outputDir, { recursive: true });
  await writeFile(path, await download(page, "Download CSV"));
  await page.getByLabel("Load CSV").setInputFiles(path);
  await button(page, "Train on the files").click();
  await expect(page).toHaveURL(/data=file/);
  await accuracies(page, "decision tree");
  await expect(button(results(page), "Run again")).toBeVisible();
  await rm(path);

  // While this runs, the question goes to a worker that has to train both models again.
  await page.evaluate(() => (location.hash = "view=lab&variables=3&samples=2000&epochs=10000"));
  await expect(results(page)).toContainText("of 10000", SLOW);
  await ask(page, TABLE);
  await expect(answerOf(page, "easy data")).toContainText("table", SLOW);
  await expect(section(page, "Ask the models")).toContainText("(file data) is left out: gone.csv cannot be read any more");
});

test("a training goes on behind another view, and can be cancelled from there", async ({ page }) => {
  await openLab(page, { variables: 3, samples: 2000, epochs: 10000 });
  await expect(results(page)).toContainText("of 10000", SLOW);
  const notice = page.getByRole("complementary", { name: "Work under way" });
  await expect(notice).toBeHidden();
  await tab(page, "Tables").click();
  await button(notice, "Cancel").click();
  await expect(notice).toBeHidden();
  await page.goBack();
  await expect(results(page).getByRole("status")).toContainText(/Stopped.*of 10000/);
});
