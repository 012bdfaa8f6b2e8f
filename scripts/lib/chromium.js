import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string} program */
export const onPath = (program) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** How Playwright starts the browser named by `$CHROMIUM`, or else the `chromium` on `PATH`. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium"),
  args: ["--disable-gpu", "--disable-quic"],
};
