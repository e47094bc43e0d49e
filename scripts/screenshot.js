// Takes docs/screenshot.png from the built page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { findChromium } from './find-chromium.js';

const server = spawn(process.execPath, ['dist/lib/cli.js', 'serve', '--port', '0']);
const address = String(await once(server.stdout, 'data')).trim();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5 });
  page.setDefaultTimeout(120_000);
  await page.goto(`${address}#example=welcome`);
  await page.getByRole('button', { name: 'Apply fix' }).first().waitFor();
  await page.getByRole('treeitem').filter({ hasText: 'runtime ✖' }).click();
  await page.getByRole('row', { selected: true }).filter({ hasText: 'nextInt' }).waitFor();
  await page.locator('[aria-busy="true"], .stale').first().waitFor({ state: 'detached' });
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/screenshot.png' });
} finally {
  await browser.close();
  server.kill();
}
