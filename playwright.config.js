import { defineConfig } from "@playwright/test";

import { launchOptions } from "./scripts/lib/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  workers: 1,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, viewport: { width: 1366, height: 768 }, serviceWorkers: "block", actionTimeout: 15_000 },
});
