// What the worker that reads ahead for a job saves, against a page that cannot share memory and so has none.
import assert from 'node:assert/strict';
import { withServer } from './support/browser.js';
import { arrayPieces, samples, withFile } from './support/data.js';
import { median, printTable, ratio } from './support/measure.js';
import { extract, openFile, searchMs, withPeekson } from './support/peekson-page.js';

const FILE_BYTES = 5e8;
const ROUNDS = 5;
const JOBS = {
  search: (page) => searchMs(page, 'not in the file'),
  '`$.last`': (page) => extract(page, '$.last'),
};

export default async function readAhead() {
  const rounds = [];
  await withServer((address) =>
    withFile(arrayPieces(samples()[0].bytes, FILE_BYTES), async (path) => {
      for (let round = 0; round < ROUNDS; round++) {
        rounds.push({ helped: await measure(address, path, true), alone: await measure(address, path, false) });
      }
    }),
  );
  const rows = Object.keys(JOBS).flatMap((job) =>
    ['CPU', 'elapsed'].map((clock) => {
      const [alone, helped] = ['alone', 'helped'].map((way) => median(rounds.map((round) => round[way][job][clock])));
      const wins = rounds.filter((round) => round.helped[job][clock] < round.alone[job][clock]).length;
      return [
        job,
        clock,
        `${Math.round(alone)} ms`,
        `${Math.round(helped)} ms`,
        ratio(alone, helped),
        `${wins} of ${ROUNDS}`,
      ];
    }),
  );
  printTable(['job', 'time', 'without', 'with read-ahead', 'gain', 'rounds won'], rows);
}

function measure(address, path, isIsolated) {
  return withPeekson(address, async (page) => {
    if (!isIsolated) await dropHeaders(page);
    assert.equal(await page.evaluate(() => crossOriginIsolated), isIsolated);
    await openFile(page, path);
    const session = await page.context().browser().newBrowserCDPSession();
    const cpuMs = async () => {
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
    };
    const times = {};
    for (const [name, run] of Object.entries(JOBS)) {
      const [cpuBefore, start] = [await cpuMs(), performance.now()];
      await run(page);
      times[name] = { elapsed: performance.now() - start, CPU: (await cpuMs()) - cpuBefore };
    }
    return times;
  });
}

async function dropHeaders(page) {
  await page.route(page.url(), async (route) =>
    route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).text() }),
  );
  await page.reload();
  await page.getByRole('textbox', { name: 'Code', exact: true }).waitFor();
  await page.unrouteAll();
}
