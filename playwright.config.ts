import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const port = Number(process.env.PEEKSON_TEST_PORT ?? 4517);

/** `PEEKSON_CHROMIUM`, else a Chromium on `PATH`, else undefined for the one that Playwright installs. */
function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.PEEKSON_CHROMIUM ?? candidates.find((path) => existsSync(path));
}

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  reporter: 'list',
  // Generous, so that a slow machine never fails a test: speed is the benchmarks' job.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
  webServer: { command: `node dist/lib/cli.js serve --port ${port}`, port },
});
