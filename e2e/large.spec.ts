import { appendFileSync, rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { records, test, tokensInRecords } from './support/document.ts';
import { OWN_TAB, shareOneTab } from './support/shared-tab.ts';

shareOneTab();

const joined = (pieces) => Buffer.concat([...pieces].map((piece) => Buffer.from(piece)));
const workerNamed = async (page, name) => {
  for (const worker of page.workers()) if ((await worker.evaluate(() => self.name)) === name) return worker;
};

/** Holds the scan back after its first rows, until the returned function is called. */
async function holdScan(page) {
  const worker = await workerNamed(page, 'document');
  await worker.evaluate(() => {
    const gate = new Promise((open) => (self.openGate = open));
    const { read } = ReadableStreamBYOBReader.prototype;
    ReadableStreamBYOBReader.prototype.read = function (view) {
      return gate.then(() => read.call(this, view));
    };
  });
  return () => worker.evaluate(() => self.openGate());
}

const spoolFiles = (page) =>
  page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('peekson-spool', { create: true });
    return (await Array.fromAsync(folder.keys())).length;
  });

test('200 MB scroll to their end by key, scrollbar and strip, and by wheel a row at a time', async ({ app, page }) => {
  await app.openFromDisk('records.json', records(360));
  await app.expectTokens(tokensInRecords(360));
  await app.tokens.press('End');
  await expect(app.active).toContainText('END_OBJECT');
  await expect(app.json).toContainText('"last":"needle"');
  await expect(app.jsonPane.locator('.cm-gutterElement').last()).toHaveText('3600002');

  await app.tokens.press('Home');
  await expect(app.row('3,600,000 items')).toBeVisible();
  await app.tokens.hover();
  await page.mouse.wheel(0, 100);
  await expect(app.rows.first()).toHaveAttribute('aria-rowindex', '7');
  await app.tokens.evaluate((grid) => (grid.scrollTop = grid.scrollHeight));
  await expect(app.row('"needle"')).toBeVisible();

  await app.strip.click();
  await expect(app.active).toContainText(/\$\.rows\[1[78]\d{5}\]/);
  await app.goTo('Path', '$.rows[3000007].name');
  await expect(app.active).toContainText('"record number 7"');
  await app.search.fill('needle');
  await expect(app.active).toContainText('$.last');
});

test('the read-only source scrolls on past the text that it holds, and back', async ({ app, page }) => {
  await app.openFromDisk('records.json', records(8));
  await expect(app.json).toContainText('"record number 0"');
  const scrollUntil = (deltaY, text) =>
    expect(async () => {
      await page.mouse.wheel(0, deltaY);
      await expect(app.json).toContainText(text, { timeout: 100 });
    }).toPass({ intervals: [0] });
  await app.jsonPane.hover();
  await scrollUntil(500, '"record number 900"');
  await scrollUntil(-500, '{"rows":[');
});

test('search goes back from the first match to the last of very many', async ({ app }) => {
  await app.openFromDisk('records.json', records(12));
  await app.search.fill('record');
  await expect(app.searchBar.getByText('1 of 120,000', { exact: true })).toBeVisible();
  await app.button('Previous match').click();
  await expect(app.searchBar).toContainText('120,000 of 120,000');
  await expect(app.active).toContainText('$.rows[119999].name');
});

test('an object with a million members, on one line', async ({ app }) => {
  const members = Array.from({ length: 1e6 }, (_, n) => `"key${n % 999_999}":${n}`);
  await app.openFromDisk('wide.json', [`{${members.join(',')}}`]);
  await app.expectTokens(2_000_002);
  await expect(app.rows.first()).toContainText('1,000,000 members');
  await app.tokens.press('End');
  await expect(app.row('duplicate')).toContainText('"key0"');
  await app.goTo('Path', '$.key765432');
  await expect(app.active.locator('.token-text')).toHaveText('765432');
});

test('a 200 MB string shows a preview and its length, and is searched', async ({ app }) => {
  const half = Array(100).fill('abcdefghi '.repeat(100_000));
  await app.openFromDisk('string.json', ['{"blob":"', ...half, 'needle', ...half, '","after":1}']);
  await app.expectTokens(6);
  await expect(app.row('STRING')).toContainText(/"abcdefghi .*…200 MB/);
  await app.search.fill('needle');
  await expect(app.json.locator('.cm-linked')).toHaveText('needle');
  await expect(app.json.locator('.cm-linked')).toBeInViewport();
});

test('a long string copies whole', async ({ app, page }) => {
  await app.open('string.json', `["${'x'.repeat(5e6)}"]`);
  await app.expectTokens(3);
  await app.row('STRING').click();
  await app.command('Copy value').click();
  await expect.poll(() => page.evaluate(async () => (await navigator.clipboard.readText()).length)).toBe(5e6 + 2);
});

test('5,000 levels', async ({ app }) => {
  await app.open('deep.json', `${'{"a":'.repeat(5000)}"core"${'}'.repeat(5000)}`);
  await app.expectTokens(15_001);
  await app.search.fill('core');
  await expect(app.active).toContainText('"core"');
  await app.command('Copy path').click();
  await app.expectCopied(`$${'.a'.repeat(5000)}`);
});

test('a paste of 50 MB opens like a file, and a paste over it is editable again', async ({ app }) => {
  const paste = (count) =>
    app.json.evaluate((editor, count) => {
      const event = new ClipboardEvent('paste', { clipboardData: new DataTransfer(), bubbles: true, cancelable: true });
      event.clipboardData.setData(
        'text/plain',
        `[${'"🌱 a pasted string of some length, and a bit more",'.repeat(count)}0]`,
      );
      editor.dispatchEvent(event);
    }, count);
  await app.json.press('ControlOrMeta+a');
  await paste(1e6);
  await app.expectTokens(1_000_003);
  await expect(app.json).toHaveAttribute('aria-readonly', 'true');
  await paste(1);
  await app.expectTokens(4);
  await expect(app.json).toBeEditable();
});

test('large gzip and UTF-16 are spooled, can be sought in, and are cleaned up', async ({ app, page }) => {
  const json = joined(records(40));
  for (const content of [gzipSync(json, { level: 1 }), Buffer.from(json.toString(), 'utf16le')]) {
    await app.openFromDisk('packed.json', [content]);
    await app.expectTokens(tokensInRecords(40));
    await app.goTo('Line', '300002');
    await expect(app.detail).toContainText('$.rows[300000]');
    expect(await spoolFiles(page)).toBe(1);
    await app.button('Close file').click();
    await expect.poll(() => spoolFiles(page)).toBe(0);
  }
});

test('a spool that a closed tab left is deleted at the next visit', OWN_TAB, async ({ app, page, context }) => {
  await app.openFromDisk('packed.json.gz', [gzipSync(joined(records(40)), { level: 1 })]);
  await app.expectTokens(tokensInRecords(40));
  const address = page.url();
  await page.close();
  const next = await context.newPage();
  await next.goto(address);
  await expect(next.getByRole('textbox', { name: 'JSON', exact: true })).toBeVisible();
  await next
    .getByLabel('Open file')
    .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from('1') });
  await expect.poll(() => spoolFiles(next)).toBe(0);
});

test('a full quota is refused clearly', OWN_TAB, async ({ app, page, context }) => {
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize: 10e6 });
  await app.openFromDisk('packed.json.gz', [gzipSync(joined(records(40)), { level: 1 })]);
  await expect(app.alert).toContainText('storage quota');
  await expect.poll(() => spoolFiles(page)).toBe(0);
});

test('rows show while the scan runs; it can be cancelled and resumed', OWN_TAB, async ({ app, page }) => {
  const release = await holdScan(page);
  await app.openFromDisk('records.json', records(20));
  await expect(app.row('"record number 1"')).toBeVisible();
  await expect(app.progress).toContainText('Scanning');
  await app.button('Cancel').click();
  await release();
  await expect(app.progress).toContainText('Cancelled');
  await expect(app.row('"record number 1"')).toBeVisible();
  await app.button('Resume').click();
  await app.expectTokens(tokensInRecords(20));
});

test(
  'the rows before a huge string show before it is read, and the scan can stop inside it',
  OWN_TAB,
  async ({ app, page }) => {
    const release = await holdScan(page);
    await app.openFromDisk('string.json', ['{"blob":"', ...Array(20).fill('abcdefghi '.repeat(100_000)), '"}']);
    await expect(app.texts).toHaveText(['{', '"blob"']);
    await expect(app.json).toContainText('abcdefghi');
    await app.button('Cancel').click();
    await release();
    await app.button('Resume').click();
    await app.expectTokens(4);
  },
);

test(
  'the first rows of gzip show while it is unpacked, and no job takes them for all',
  OWN_TAB,
  async ({ app, page }) => {
    const worker = await workerNamed(page, 'document');
    await worker.evaluate(() => {
      const gate = new Promise((open) => (self.openGate = open));
      const { getFile } = FileSystemFileHandle.prototype;
      FileSystemFileHandle.prototype.getFile = function () {
        return gate.then(() => getFile.call(this));
      };
    });
    await app.openFromDisk('packed.json.gz', [gzipSync(joined(records(40)), { level: 1 })]);
    await app.row('"record number 1"').click();
    await expect(app.json.locator('.cm-linked')).toHaveText('"record number 1"');
    await app.search.fill('needle');
    await expect(app.progress).toContainText(/Opening|Unpacking/);
    await expect(app.searchBar).not.toContainText('No matches');
    await worker.evaluate(() => self.openGate());
    await app.expectTokens(tokensInRecords(40));
    await expect(app.active).toContainText('$.last');
  },
);

/** Loads the page again as a static host that sends no headers of ours would. */
async function dropIsolation(page) {
  await page.route(page.url().split('#')[0], async (route) =>
    route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).text() }),
  );
  await page.reload();
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
}

for (const [what, prepare, hasHelp] of [
  ['with a worker that reads ahead', () => {}, true],
  ['when that worker cannot start', (page) => page.route('**/read-ahead.worker*', (route) => route.abort()), false],
  ['on a host where workers cannot share memory', dropIsolation, false],
]) {
  test(`search and paths give the same answers ${what}`, OWN_TAB, async ({ app, page }) => {
    const workers = [];
    page.on('worker', (worker) => workers.push(worker.url()));
    await prepare(page);
    // 29 MB. From 27 MB on, a job has another worker read ahead.
    await app.openFromDisk('records.json', records(52));
    await app.search.fill('number 9999');
    await expect(app.searchBar.getByText('1 of 52', { exact: true })).toBeVisible();
    await app.path.fill('$.rows[?@.id == 7].name');
    await expect(app.result.getByText('52 matches', { exact: true })).toBeVisible();
    if (hasHelp) expect(workers.join()).toContain('read-ahead');
    await expect.poll(() => page.workers().filter((worker) => worker.url().includes('read-ahead'))).toEqual([]);
  });
}

test('a second file in mid-scan leaves no row of the first', OWN_TAB, async ({ app, page }) => {
  await holdScan(page);
  await app.openFromDisk('records.json', records(20));
  await expect(app.row('"record number 1"')).toBeVisible();
  await app.path.fill('$.rows');
  await app.open('second.json', '[true]');
  await app.expectTokens(3);
  await expect(app.texts).toHaveText(['[', 'true', ']']);
  await expect(app.path).toHaveValue('$.rows');
});

for (const [what, change] of [
  ['changes', (path) => appendFileSync(path, ' ')],
  ['vanishes', (path) => rmSync(path)],
]) {
  test(`a file that ${what} while open is reported, without stale rows`, async ({ app }) => {
    const path = await app.openFromDisk('records.json', records(40));
    await app.expectTokens(tokensInRecords(40));
    await app.path.fill('$.last');
    await expect(app.row('matched')).toBeVisible();
    change(path);
    await app.strip.click();
    await app.search.fill('record');
    await expect(app.alert).toContainText('changed, moved or deleted');
    await expect(app.rows).toHaveCount(0);
    await expect(app.path).toHaveValue('$.last');
  });
}

test('when the document worker dies the text stays, and reading can start again', async ({ app, page }) => {
  await app.json.fill('{"kept":1}');
  await app.expectTokens(4);
  await (await workerNamed(page, 'document')).evaluate(() => setTimeout(() => self.close()));
  await expect(app.alert).toContainText('worker stopped');
  await expect(app.rows).toHaveCount(0);
  await expect(app.json).toHaveText('{"kept":1}');
  await app.button('Try again').click();
  await expect(app.texts).toHaveText(['{', '"kept"', '1', '}']);
});

test('when the worker of a job dies the rows stay, and the job can run again', OWN_TAB, async ({ app, page }) => {
  await app.json.fill('["kept"]');
  await app.search.fill('kep');
  await expect(app.searchBar).toContainText('1 of 1');
  const dieInSearch = () =>
    addEventListener('message', ({ data }) => {
      if (data.name === 'search') self.postMessage = () => self.close();
    });
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(dieInSearch)));
  await app.search.fill('kept');
  await expect(app.alert).toContainText('worker stopped');
  await expect(app.texts).toHaveText(['[', '"kept"', ']']);
  await expect(async () => {
    await app.search.press('Enter');
    await expect(app.searchBar).toContainText('1 of 1', { timeout: 2000 });
  }).toPass();
});

test('a worker that cannot get memory says so', OWN_TAB, async ({ app, page }) => {
  await (
    await workerNamed(page, 'document')
  ).evaluate(() => {
    self.FileReaderSync.prototype.readAsArrayBuffer = () => new ArrayBuffer(2 ** 45);
  });
  await app.openFromDisk('records.json', records(20));
  await expect(app.alert).toContainText('ran out of memory');
  await app.button('Try again').click();
  await app.expectTokens(tokensInRecords(20));
});
