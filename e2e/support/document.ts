import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { fragmentOf } from './fixtures.ts';
import { visit } from './shared-tab.ts';
import { fileOf, partsOf } from './workbench.ts';

function documentPartsOf(page, testInfo) {
  const parts = partsOf(page);
  const rows = parts.tokens.getByRole('row').filter({ has: page.getByRole('gridcell') });
  return {
    ...parts,
    rows,
    command: (name) => page.locator('.token-detail').getByRole('button', { name, exact: true }),
    row: (text) => rows.filter({ hasText: text }),
    texts: rows.locator('.token-text > .truncate:not(.token-note)'),
    active: parts.tokens.getByRole('row', { selected: true }),
    detail: page.locator('.token-detail'),
    search: page.getByRole('searchbox', { name: 'Search' }),
    searchBar: page.getByRole('search'),
    strip: page.getByRole('slider', { name: 'File strip' }),
    jsonPane: page.locator('[data-pane=JSON]'),
    tokensPane: page.locator('[data-pane=Tokens]'),
    alert: page.locator('[data-pane=Tokens]').getByRole('alert'),

    open: (name, content) => parts.chooser.setInputFiles(fileOf(name, content)),

    /** Opens a real file on disk, and returns its path. */
    async openFromDisk(name, pieces) {
      const path = testInfo.outputPath(name);
      const descriptor = openSync(path, 'w');
      for (const piece of pieces) writeFileSync(descriptor, piece);
      closeSync(descriptor);
      await parts.chooser.setInputFiles(path);
      return path;
    },

    expectTokens: (count) =>
      expect(parts.progress).toHaveText(new RegExp(`^${count.toLocaleString('en-US')} tokens?\\b`)),

    async goTo(kind, text) {
      await parts.button('Go to').click();
      await page.getByRole('radio', { name: kind, exact: true }).check();
      await page.getByRole('textbox', { name: 'Go to' }).fill(text);
      await parts.button('Go').click();
    },

    expectCopied: (text) => expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text),
  };
}

/** The first example would load the interpreter into several workers, which costs more than most of these tests. */
const WITHOUT_CODE = { json: JSON.stringify({ untouched: Array(24).fill(null) }) };

/** Gives each test `app`: the page, open on a little JSON and no code. An uncaught error fails the test. */
export const test = base.extend({
  permissions: ['clipboard-read', 'clipboard-write'],
  app: async ({ page }, use, testInfo) => {
    const errors = [];
    const note = (error) => errors.push(error.message);
    page.on('pageerror', note);
    // Most of these tests find a row by its path.
    await page.addInitScript(() => localStorage.setItem('peekson:columns', 'Path,Position'));
    await visit(page, `./${fragmentOf(WITHOUT_CODE)}`);
    const app = documentPartsOf(page, testInfo);
    await app.json.waitFor();
    await use(app);
    page.off('pageerror', note);
    expect(errors).toEqual([]);
    rmSync(testInfo.outputDir, { recursive: true, force: true });
  },
});

const RECORDS_PER_BLOCK = 10_000;
const TOKENS_PER_RECORD = 10;

/** The pieces of `{"rows":[…],"last":"needle"}`, with a record a line and about 0.6 MB a block. */
export function* records(blockCount) {
  const block = Buffer.from(
    Array.from({ length: RECORDS_PER_BLOCK }, (_, n) => `{"id":${n},"name":"record number ${n}","tags":["tag"]}`).join(
      ',\n',
    ),
  );
  yield '{"rows":[\n';
  for (let count = 0; count < blockCount; count++) yield* count === 0 ? [block] : [',\n', block];
  yield '\n],"last":"needle"}';
}

export const tokensInRecords = (blockCount) => blockCount * RECORDS_PER_BLOCK * TOKENS_PER_RECORD + 7;
