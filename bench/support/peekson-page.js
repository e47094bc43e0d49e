import { withTab } from './browser.js';
import { median } from './measure.js';

/** How long the page gets to load its other panes, which is no part of any measurement. */
const SETTLE_MS = 1500;
const JUMPS = 9;

export function withPeekson(address, use) {
  return withTab(async (page) => {
    await page.goto(address);
    await page.getByRole('textbox', { name: 'JSON', exact: true }).waitFor();
    await page.waitForTimeout(SETTLE_MS);
    return use(page);
  });
}

/** Times from the moment the file is chosen, or `bring` has set `probes.chosenAt`: `{ firstRowsMs, indexedMs }`. */
export async function timeOpening(page, bring) {
  await page.evaluate(() => {
    const grid = () => document.querySelector('[role=grid][aria-label=Tokens]');
    const progress = () => document.querySelector('[aria-label=Progress]').textContent;
    const oldGrid = grid();
    window.opening = Promise.all([
      window.probes.when(() => grid() !== oldGrid && grid()?.querySelector('[role=gridcell].token-token')),
      window.probes.when(() => grid() !== oldGrid && /\d tokens?/.test(progress())),
    ]);
  });
  await bring();
  return page.evaluate(async () => {
    const [firstRowsMs, indexedMs] = (await window.opening).map((time) => time - window.probes.chosenAt);
    return { firstRowsMs, indexedMs };
  });
}

export const openFile = (page, path) => timeOpening(page, () => page.getByLabel('Open file').setInputFiles(path));

/** The median time from a key on the file strip, which leaps a tenth of the file, until the row there is drawn. */
export async function jumpMs(page) {
  const times = [];
  for (let jump = 0; jump < JUMPS; jump++) {
    times.push(await page.evaluate(timeJump));
    await page.waitForTimeout(100);
  }
  return median(times);
}

async function timeJump() {
  const activeRow = () => document.querySelector('.token-grid .is-active:has(.token-token)')?.ariaRowIndex;
  const before = activeRow();
  const arrival = window.probes.when(() => activeRow() !== undefined && activeRow() !== before);
  const start = performance.now();
  const key = new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true });
  document.querySelector('[aria-label="File strip"]').dispatchEvent(key);
  return (await arrival) - start;
}

/** Turns the wheel over the rows, then drags their scrollbar from top to bottom. */
export async function scrollThrough(page) {
  const grid = page.getByRole('grid', { name: 'Tokens' });
  await grid.hover();
  for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(0, 240);
  await grid.evaluate(async (element) => {
    for (let step = 1; step <= 60; step++) {
      element.scrollTop = (element.scrollHeight * step) / 60;
      await new Promise(requestAnimationFrame);
    }
  });
}

/** Searches to the end of the file, and returns how long that took. */
export async function searchMs(page, text) {
  const start = performance.now();
  await page.getByRole('searchbox', { name: 'Search' }).fill(text);
  await page
    .locator('[role=search] [aria-live]')
    .getByText(/^(?:[\d,]+ of [\d,]+|No matches)$/)
    .waitFor();
  return performance.now() - start;
}

/** Runs a path to its end. */
export async function extract(page, path) {
  await page.getByRole('textbox', { name: 'Path', exact: true }).fill(path);
  await page
    .locator('.status-words')
    .getByText(/skipped/)
    .waitFor();
}
