import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { findChromium } from './e2e/browser.ts';

// Set here, so that the test workers inherit the choice.
process.env.CHROMIUM_PATH = findChromium();
const port = process.env.E2E_PORT ?? '4790';

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: Math.min(availableParallelism(), 4),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    // Otherwise every test would store the whole app.
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        // Without a graphics card, imitating one costs more than drawing directly.
        '--disable-gpu',
        // Optimising esbuild's WebAssembly takes seconds, and no page lives long enough to gain.
        '--js-flags=--no-wasm-dynamic-tiering --no-wasm-tier-up',
      ],
    },
  },
  webServer: {
    command: `node dist/cli/linq-lab.js --port ${port}`,
    url: `http://127.0.0.1:${port}/`,
  },
});
