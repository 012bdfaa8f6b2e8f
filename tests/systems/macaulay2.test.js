// The Macaulay2 package, installed into an empty home as its users would.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";

const home = mkdtempSync(join(tmpdir(), "table-ideals-"));
after(() => rmSync(home, { recursive: true }));

const SYSTEM = ["/usr/bin", "/bin"];

function macaulay2(code, folders) {
  const env = { ...process.env, HOME: home, PATH: folders.join(delimiter) };
  const { status, stdout, stderr } = spawnSync("M2", ["--stop", "--silent", "--no-readline", "-e", `${code}; exit 0`], { env, encoding: "utf8" });
  return { status, printed: stdout + stderr };
}

const withProgram = (code) => macaulay2(code, [resolve("target/debug"), ...SYSTEM]);

test("it installs, with every example run and every function documented", () => {
  const { status, printed } = withProgram('installPackage("TableIdeals", FileName => "macaulay2/TableIdeals.m2")');
  assert.equal(status, 0, printed);
  assert.doesNotMatch(printed, /warning|error/i);
});

test("its own tests pass", () => {
  const { status, printed } = withProgram('check "TableIdeals"');
  assert.equal(status, 0, printed);
  assert.match(printed, /check\(6, "TableIdeals"\)/);
});

test("without the program, it says how to install it", () => {
  const { status, printed } = macaulay2('needsPackage "TableIdeals"; R = QQ[x]; (value "isTableIdeal") ideal R_0', SYSTEM);
  assert.notEqual(status, 0);
  assert.match(printed.replace(/\s+/g, " "), /table-ideals was not found.*cargo install/);
});
