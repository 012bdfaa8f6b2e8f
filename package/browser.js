import init from "./core.js";

await init();

export { classify, invariants, reduce } from "./core.js";
