import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/find-chromium.js';
import { CLI, ROOT } from './data.js';

/** Builds and serves the page for as long as `use(address)` runs. */
export async function withServer(use) {
  execSync('npm run --silent build:app', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [printed] = await once(server.stdout, 'data');
    return await use(/http\S+/.exec(printed)[0]);
  } finally {
    server.kill();
  }
}

/** A tab in a browser of its own, so that its memory is that of one measurement. */
export async function withTab(use) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(300_000);
    await page.addInitScript(installProbes);
    return await use(page);
  } finally {
    await browser.close();
  }
}

/** Runs in the page, so that the times hold no round trip to the browser. */
function installProbes() {
  const longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });
  addEventListener('change', () => (window.probes.chosenAt = performance.now()), true);
  window.probes = {
    longestTaskSince: (start) =>
      Math.max(0, ...longTasks.filter((task) => task.startTime + task.duration > start).map((task) => task.duration)),
    /** The time at which a change of the page first makes the test pass. */
    when: (test) =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!test()) return;
          observer.disconnect();
          resolve(performance.now());
        });
        observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      }),
  };
}

/** The longest task on the main thread while `act` runs; 0 if none took more than 50 ms. */
export async function longestTaskMs(page, act) {
  const start = await page.evaluate(() => performance.now());
  await act();
  await page.waitForTimeout(200);
  return page.evaluate((since) => window.probes.longestTaskSince(since), start);
}

export const describeTask = (ms) => (ms === 0 ? 'none' : `${Math.round(ms)} ms`);

/** The peak resident memory of the tab's process, workers included. Only Linux tells. */
export async function peakMemory(page) {
  if (process.platform !== 'linux') return '–';
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peaksKib = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]));
  return `${Math.round((Math.max(...peaksKib) * 1024) / 1e6)} MB`;
}
