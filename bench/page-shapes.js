import { gzipSync } from 'node:zlib';
import { describeTask, longestTaskMs, peakMemory, withServer } from './support/browser.js';
import { arrayOf, samples, withFile } from './support/data.js';
import { printTable } from './support/measure.js';
import { openFile, scrollThrough, searchMs, timeOpening, withPeekson } from './support/peekson-page.js';

const repeat = (count, piece) => Array(count).fill(piece);
const RECORD = '{"id":1234567,"name":"a record","tags":["x","y"]}';

const SHAPES = {
  '1,000,000 members': () => [`{${Array.from({ length: 1e6 }, (_, n) => `"member ${n}":${n}`).join(',')}}`],
  '100 MB of digits on one line': () => ['[', ...repeat(100, '7,'.repeat(5e5)), '7]'],
  'one string of 200 MB': () => ['{"text":"', ...repeat(200, 'some words'.repeat(1e5)), '"}'],
  '100 MB, 5,000 levels deep': () => [
    '['.repeat(5000),
    ...repeat(100, `${RECORD},`.repeat(2e4)),
    `0${']'.repeat(5000)}`,
  ],
  '100 MB of JSON Lines': () => repeat(100, `${RECORD}\n`.repeat(2e4)),
  '100 MB in gzip': () => [gzipSync(arrayOf(samples()[0].bytes, 1e8), { level: 1 })],
  '100 MB in UTF-16': () => [Buffer.from(arrayOf(samples()[0].bytes, 5e7).toString(), 'utf16le')],
};

/** The page on documents of awkward shapes, and on a long paste. */
export default async function () {
  await withServer(async (address) => {
    const rows = [];
    for (const [name, pieces] of Object.entries(SHAPES)) {
      rows.push([name, ...(await withFile(pieces(), (path) => measure(address, (page) => openFile(page, path))))]);
    }
    rows.push(['a paste of 50 MB', ...(await measure(address, paste, fillClipboard))]);
    printTable(['document', 'first rows', 'indexed', 'searched', 'longest task over 50 ms', 'peak memory'], rows);
  });
}

function measure(address, open, prepare) {
  return withPeekson(address, async (page) => {
    await prepare?.(page);
    const times = [];
    const taskMs = await longestTaskMs(page, async () => {
      const { firstRowsMs, indexedMs } = await open(page);
      await scrollThrough(page);
      times.push(firstRowsMs, indexedMs, await searchMs(page, 'absent'));
    });
    return [...times.map((ms) => `${Math.round(ms)} ms`), describeTask(taskMs), peakMemory(page)];
  });
}

/** In another tab, so that the measured one never holds the text before the paste. */
async function fillClipboard(page) {
  await page.context().grantPermissions(['clipboard-write', 'clipboard-read']);
  const [other] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void open('icon.svg', '', 'noopener')),
  ]);
  await other.evaluate((record) => navigator.clipboard.writeText(`[${`${record},`.repeat(1e6)}0]`), RECORD);
  await other.close();
}

async function paste(page) {
  await page.getByRole('textbox', { name: 'JSON', exact: true }).press('ControlOrMeta+a');
  await page.evaluate(() => addEventListener('paste', () => (window.probes.chosenAt = performance.now()), true));
  return timeOpening(page, () => page.keyboard.press('ControlOrMeta+v'));
}
