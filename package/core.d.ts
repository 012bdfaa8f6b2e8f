// What wasm-bindgen writes as core.js, for checking the two entry points.

export { classify, invariants, reduce } from "./index.js";
export function initSync(source: { module: Uint8Array }): unknown;
export default function init(): Promise<unknown>;
