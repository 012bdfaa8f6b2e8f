// Makes a program of wasm-bindgen's smaller once gzipped, in place. Usage: node shrink.js FOLDER/PROGRAM

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const program = process.argv[2];
const [wasm, bindings] = [`${program}_bg.wasm`, `${program}.js`];

const passes = [
  ...["bulk-memory", "nontrapping-float-to-int", "sign-ext", "simd"].map((feature) => `--enable-${feature}`),
  // Leptos's server functions export stream classes that nothing here uses.
  "--remove-exports=*intounderlying*",
  // Merging and inlining make the file smaller but its gzipped form larger. Ordering by name puts like code together.
  "--skip-pass=merge-similar-functions",
  "--one-caller-inline-max-function-size=12",
  "--flexible-inline-max-function-size=2",
  // The first kilobyte of memory is the far end of the stack, so small offsets can be folded into loads and stores.
  "--low-memory-unused",
  "--strip-producers",
  "--strip-target-features",
  // Rebuilding the control flow between the rounds saves about one per cent.
  ...["-Oz", "--flatten", "--rereloop", "-Oz", "-Oz"],
  "--reorder-functions-by-name",
  // Each import's name ends in a hash, which does not compress.
  "--minify-imports-and-exports-and-modules",
];
/** @type {{ imports: [string, string, string][], exports: [string, string][] }} */
const renamed = JSON.parse(execFileSync("wasm-opt", [wasm, "--output", wasm, ...passes], { encoding: "utf8" }));
const imports = new Map(renamed.imports.map(([, name, short]) => [name, short]));
const exports = new Map(renamed.exports);

const shortened = readFileSync(bindings, "utf8")
  .replace(`"./${basename(program)}_bg.js"`, '"a"')
  .replace(/^( +)(__wb\w+):/gm, (_, indent, name) => `${indent}${imports.get(name) ?? "unused"}:`)
  .replace(/\bwasm\.(\w+)/g, (_, name) => `wasm.${exports.get(name) ?? "unused"}`);
writeFileSync(bindings, shortened);
