// Usage: node serve.js FOLDER PORT

import { serve } from "./static-server.js";

const [folder, port] = process.argv.slice(2);
try {
  const { address } = await serve(folder, { port: Number(port) });
  console.log(`Table ideals is at ${address} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port} (${error}). Choose another with: scripts/serve PORT`);
  process.exitCode = 1;
}
