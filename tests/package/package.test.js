// The installed package, in Node.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { project } from "./installed.js";

writeFileSync(join(project, "use.js"), 'export * from "table-ideals";');
const { classify, conditions, invariants, reduce, sweep } = await import(pathToFileURL(join(project, "use.js")));

const lines = (text) => text.trim().split("\n").map((line) => JSON.parse(line));
const cases = (name) => lines(readFileSync(`tests/cases/${name}.jsonl`, "utf8"));

/** The native program's answers. If some input is bad it exits with 2, and adds the batch's line to the message. */
function native(command, inputs) {
  const options = { input: inputs.join("\n"), encoding: "utf8", maxBuffer: 1 << 28 };
  try {
    return lines(execFileSync("target/debug/table-ideals", [...command, "--json", "--batch", "-"], options));
  } catch (error) {
    assert.equal(error.status, 2);
    return lines(error.stdout.replace(/ \(line \d+\)"/g, '"'));
  }
}

const EDGES = [
  "x^4294967295, y^4294967295, x^4294967294*y",
  "x^4294967294, y^4294967295, x^4294967293*y",
  "x^4294967296",
  "x^4294967295*x",
  "(x1,...,x30)^30",
  "x^2, 1",
];

const IN_LETTERS = ["x^a, y^b, z^c, x^p y^q z^r", "x^a, y^b, z^c, x y, y z, x z", "x^a, y^b, x^2 y^3 where a < b"];
const FAMILY = "x^s, y^s, z^s, x^a y^a z^a where 1 <= a <= t <= 3, s = a + t";
const UNREAD = "Take $(x^4,y^7,x^2y^3)$ to the third.";

test("the paper's example has the paper's table", () => {
  const { verdict, tables } = classify("x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3");
  assert.equal(verdict, "table");
  assert.deepEqual(tables, [{ columns: ["x2", "x1", "x3"], rows: [[5, 9, 7], [3, 3, 0], [0, 2, 6]] }]);
  assert.deepEqual(classify("x^3, y^3, x*y", { brief: true }), { verdict: "not-table" });
});

test("a family is answered in letters, and member by member", () => {
  // (x^a, y^7, x^2 y^3) is a table ideal exactly when 7 = a + 3 or a = 7 + 2.
  assert.deepEqual(conditions("x^a, y^7, x^2*y^3").cases.map(({ example }) => example.a).sort(), [4, 9]);
  const tables = sweep("x^a, y^7, x^2*y^3 where a = 3..12", { only: "table" });
  assert.deepEqual(tables.map(({ parameters }) => parameters.a), [4, 9]);
  assert.match(classify("x^a, y^7").error.message, /`conditions`/);
});

test("a filter hides no row that it could not decide, and no value is rounded", () => {
  const rows = sweep("x^(a-1), y^2 where a = 0..2", { only: "table" });
  assert.deepEqual(rows.map((row) => [row.parameters.a, "error" in row]), [[0, true], [2, false]]);
  assert.match(sweep("x^(a-9007199254740992) where a = 9007199254740993..9007199254740994").error.message, /9007199254740993/);
});

test("every function quotes a sentence that it did not understand", () => {
  for (const answer of [classify(UNREAD), classify(UNREAD, { brief: true }), conditions(UNREAD), invariants(UNREAD)]) {
    assert.deepEqual(answer.unread, [UNREAD]);
  }
});

test("tools can read its package.json", () => {
  assert.equal(createRequire(join(project, "use.js"))("table-ideals/package.json").type, "module");
});

test("32-bit WebAssembly and the native program give the same JSON", () => {
  const ideals = [...cases("ideals").map(({ text }) => text), ...EDGES];
  assert.deepEqual(ideals.map((text) => classify(text, { steps: true })), native(["classify", "--steps"], ideals));
  const tables = cases("reductions").map(({ tables }) => ({ tables }));
  assert.deepEqual(tables.map((table) => reduce(table)), native(["reduce"], tables.map((table) => JSON.stringify(table))));
  const quotients = ["x^3,y^3,z^3,x*y*z", "x^4,y^3,z^3,x*y,x*z", "x^1000000000", ...EDGES];
  assert.deepEqual(quotients.map((text) => invariants(text, { lefschetz: true })), native(["invariants", "--lefschetz"], quotients));
  const [options, flags] = [{ primes: true, basis: 2 }, ["--primes", "--basis", "2"]];
  assert.deepEqual(quotients.map((text) => invariants(text, options)), native(["invariants", ...flags], quotients));
  const [proofs, proofFlags] = [{ wlp: true, witness: true, gluing: true }, ["--wlp", "--witness", "--gluing"]];
  assert.deepEqual(quotients.map((text) => invariants(text, proofs)), native(["invariants", ...proofFlags], quotients));
  assert.deepEqual(IN_LETTERS.map((text) => conditions(text, { steps: true })), native(["conditions", "--steps"], IN_LETTERS));
  const inBatch = sweep(FAMILY, { wlp: true, primes: true }).map((row) => ({ ...row, line: 1 }));
  assert.deepEqual(inBatch, native(["sweep", "--wlp", "--primes"], [FAMILY]));
});

test("bad input is answered, never thrown", () => {
  assert.deepEqual(classify("x^2 + y^2").error.span, { start: 0, end: 9, line: 1, column: 1 });
  assert.match(classify(42).error.message, /must be a string/);
  assert.match(reduce({ tables: [{ rows: [[5, 3, 3], [3, 2, 2]] }] }).error.message, /colour 1: 5 ≠ 2 \+ 2/);
  assert.match(reduce({ tables: [{ rows: [[-1]] }] }).error.message, /entries from 0/);
  assert.match(reduce(null).error.message, /tables are written as/);
  assert.match(invariants("x^2", { characteristic: 4 }).error.message, /prime/);
  assert.match(invariants("x^2", { char: 3, lefschetz: true }).error.message, /`char`.*`characteristic`, `lefschetz`/);
  assert.match(classify("x^2", { step: true }).error.message, /`step`.*`steps` or `brief`/);
  assert.match(reduce("4", { steps: true }).error.message, /`steps`/);
  assert.equal(classify("x^2", { steps: undefined }).verdict, "table");
  assert.equal(invariants("x^3, y^3, z^3", { characteristic: 3, lefschetz: true }).wlp, false);
  assert.deepEqual(invariants("x^2, y^2, 3xy", { characteristic: 3 }).hilbert, ["1", "2", "1"]);
});

test("the types describe the real answers, and catch a misuse", () => {
  const answers = {
    Classification: ["x^4, y^7, x^2*y^3", "x*y", "x^3, y^3, x*y", "x^2, y^9, x*y", "x^4, y^4, x^3*y, x*y^3"].map((text) => classify(text, { steps: true })),
    Reduced: [reduce("12 7 5 4\n3 7 3 2")],
    Invariants: [invariants("x^3, y^3, z^3, x*y*z", { lefschetz: true, primes: true, basis: 2 }), invariants("x^1000000000"), invariants("x^3, y^3, z^3, x*y*z", { slp: true, witness: true, gluing: true })],
    Conditions: IN_LETTERS.map((text) => conditions(text, { steps: true })),
    Row: [...sweep(FAMILY, { lefschetz: true, primes: true }), ...sweep("x^(a-1) where a = 0..2")],
    Failure: [classify("x^3, y^3, x2y")],
  };
  const source = [
    `import { classify, type ${Object.keys(answers).join(", type ")} } from "table-ideals";`,
    ...Object.entries(answers).map(([type, values]) => `export const all${type}: ${type}[] = ${JSON.stringify(values)};`),
    "// @ts-expect-error: the answer may be a failure",
    'classify("x").verdict;',
  ];
  writeFileSync(join(project, "typed.ts"), source.join("\n"));
  const options = ["--strict", "--noEmit", "--module", "nodenext", "typed.ts"];
  assert.equal(execFileSync(resolve("node_modules/.bin/tsc"), options, { cwd: project, encoding: "utf8" }), "");
});
