// The WebAssembly is inside a module and starts without `await`, so a bundler needs no plug-in and no setting.

import { initSync } from "./core.js";
import program from "./program.js";

const binary = atob(program);
initSync({ module: new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)) });

export { classify, conditions, invariants, reduce, sweep } from "./core.js";
