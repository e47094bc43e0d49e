import { records, test, tokensInRecords } from './support/document.ts';
import { findChromium } from '../scripts/find-chromium.js';

test.use({ launchOptions: { executablePath: findChromium(), args: ['--js-flags=--expose-gc'] } });

test('a scan survives garbage collections while it waits for the file', async ({ app, page }) => {
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(collectAtEveryWait)));
  await app.openFromDisk('records.json', records(20));
  await app.expectTokens(tokensInRecords(20));
});

function collectAtEveryWait() {
  const { read } = ReadableStreamBYOBReader.prototype;
  ReadableStreamBYOBReader.prototype.read = function (view) {
    void self.gc({ type: 'major', execution: 'async' });
    return read.call(this, view);
  };
}
