// What wasm-bindgen writes as core.js, for checking the entry point.

export { classify, conditions, invariants, reduce, sweep } from "./index.js";
export function initSync(source: { module: Uint8Array }): unknown;
