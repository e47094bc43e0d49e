// Gets the browser tests a Chromium if the machine has none: Playwright's own, or else the system's package.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from './find-chromium.js';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

const installers = [
  'npx playwright install chromium',
  ...(process.getuid?.() === 0 ? ['apt-get update -qq && apt-get install -y -qq chromium'] : []),
];

if (!findChromium() && !existsSync(chromium.executablePath()) && !installers.some(succeeds)) {
  console.error('The browser tests need Chromium. Install it, or name its program in PEEKSON_CHROMIUM.');
  process.exit(1);
}
