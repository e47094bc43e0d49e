import { existsSync } from 'node:fs';
import { expect, firefox, test } from '@playwright/test';

import { walkMainJob } from './support/main-job.ts';
import { openWith } from './support/workbench.ts';

const FIREFOX = process.env.PEEKSON_FIREFOX ?? ['/usr/bin/firefox-esr'].find((path) => existsSync(path));

test('a file, a path and a class give tokens, matches and bound objects', ({ page }) => walkMainJob(page));

test('the main job works in Firefox', async ({ baseURL }) => {
  test.skip(FIREFOX === undefined, 'Firefox is not installed');
  // This channel drives an ordinary Firefox through WebDriver BiDi.
  const browser = await firefox.launch({ channel: 'moz-firefox', executablePath: FIREFOX });
  try {
    await walkMainJob(await browser.newPage(), baseURL);
  } finally {
    await browser.close();
  }
});

test('a failure shows Gson’s exception, the value at fault and the call that threw', async ({ page }) => {
  const parts = await openWith(page, '{"runtime":""}', 'class Film { int runtime; }');
  await expect(parts.result).toContainText('JsonSyntaxException: java.lang.NumberFormatException: empty String');
  await expect(parts.value('int runtime ✖ ""')).toBeVisible();
  await expect(parts.tokens.getByRole('row').filter({ hasText: 'STRING' })).toContainText('nextInt');
  await parts.tab('Trace').click();
  await expect(parts.trace.getByRole('option', { selected: true })).toContainText('nextInt() ✖');
});

test('a selection in one pane is the selection in all', async ({ page }) => {
  const parts = await openWith(page, '{"name":"Åse","age":41}', 'class Person {\n  String name;\n  int age;\n}');
  await parts.tab('Trace').click();
  await expect(parts.trace).toContainText('nextInt');
  const expectSelected = async (text, call) => {
    await expect(parts.tokens.getByRole('row', { selected: true })).toContainText(text);
    await expect(parts.result.getByRole('treeitem', { selected: true })).toContainText(text);
    await expect(parts.trace.getByRole('option', { selected: true })).toContainText(call);
    await expect(parts.json.locator('.cm-linked')).toHaveText(text);
  };

  await parts.tokens.getByRole('row').filter({ hasText: 'NUMBER' }).click();
  await expectSelected('41', 'nextInt');
  await expect(parts.code.locator('.cm-linked')).toContainText(['age']);
  await parts.value('name =').click();
  await expectSelected('"Åse"', 'nextString');
  await parts.code.getByText('age').click();
  await expectSelected('41', 'int');
});

test('settings change the run', async ({ page }) => {
  const parts = await openWith(page, '{"at":"2025-03-24"}', 'class Visit { Date at; }');
  await expect(parts.value('2025-03-24T00:00:00Z')).toBeVisible();
  await parts.button('Settings').click();
  await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
  await expect(parts.value('2025-03-23T15:00:00Z')).toBeVisible();

  await page.getByLabel('Release build').check();
  await page.keyboard.press('Escape');
  await parts.tab('Release build').click();
  await expect(parts.result).toContainText('@SerializedName("at")');
  await expect(parts.result).toContainText('-keep');
});

test('values past the first ones are fetched on request', async ({ page }) => {
  const numbers = Array.from({ length: 30_000 }, (_, index) => index);
  const parts = await openWith(page, JSON.stringify({ numbers }), 'class Series { int[] numbers; }');
  await parts.value('30,000 items').click();
  await page.keyboard.press('End');
  const more = parts.value('Show more');
  const before = await more.textContent();
  await page.keyboard.press('Enter');
  await expect(parts.result.getByRole('treeitem', { selected: true })).toHaveText(/^\[(\d+)\] = \1$/);
  await page.keyboard.press('End');
  await expect(more).not.toHaveText(before);
});
