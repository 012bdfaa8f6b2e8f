import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** How Playwright starts the browser named by `$CHROMIUM`, or else the `chromium` on `PATH`. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ??
    (process.env.PATH ?? "")
      .split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
};
