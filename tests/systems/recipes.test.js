// The recipes of docs/interfaces.md, run as they are printed there.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";

import { onPath } from "../../scripts/lib/chromium.js";

const folder = mkdtempSync(join(tmpdir(), "table-ideals-"));
after(() => rmSync(folder, { recursive: true }));

const manual = readFileSync("docs/interfaces.md", "utf8");
const block = (language) => manual.match(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``))[1];

function printedBy(program, file, code) {
  writeFileSync(join(folder, file), code);
  const env = { ...process.env, PATH: resolve("target/debug") + delimiter + process.env.PATH };
  return execFileSync(program, [file], { cwd: folder, env, encoding: "utf8", timeout: 300_000 }).trim().split("\n");
}

test("Python asks one question after another over one pipe, and a bad one does not end it", () => {
  const more = 'print("error" in ask("x + y"), "error" in ask(""), ask("x^3,\\ny^3")["dimension"])';
  // (x³, y³, z³, xyz) is the classic failure of the WLP.
  assert.deepEqual(printedBy("python3", "recipe.py", block("python") + more), ["False", "True True 9"]);
});

test("Sage sends its own ideal, with its ring", { skip: !onPath("sage") && "Sage is not on PATH" }, () => {
  // (x³, y³, z³) has the WLP in characteristic 0, and fails it in characteristic 3.
  assert.deepEqual(printedBy("sage", "recipe.sage", block("python") + block("sage")), ["False", "False"]);
});
