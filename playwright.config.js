import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/browser/chromium.js";

/** Pages here live for seconds, too short for optimising compilers or separate processes to pay for themselves. */
const THRIFT = [
  "--js-flags=--wasm-tiering-budget=500000000 --no-maglev --single-threaded-gc --min-semi-space-size=16",
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--in-process-gpu",
  "--enable-features=NetworkServiceInProcess2",
];

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // What fails one time in ten for a test does so for a user too.
  retries: 0,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    launchOptions: { ...launchOptions, args: [...launchOptions.args, ...THRIFT] },
    viewport: { width: 1366, height: 768 },
    reducedMotion: "reduce",
    serviceWorkers: "block",
    actionTimeout: 20_000,
  },
});
