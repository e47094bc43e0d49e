import { expect, test } from '@playwright/test';
import { FEED } from './support/fixtures.ts';
import { OWN_TAB, shareOneTab } from './support/shared-tab.ts';
import { fileOf, openPage, openWith } from './support/workbench.ts';

shareOneTab();

test('a file, a path and a class give tokens, matches and bound objects', async ({ page }) => {
  const parts = await openPage(page);
  await expect(parts.value('title = "Night Ferry"')).toBeVisible();

  await parts.chooser.setInputFiles(fileOf('feed.json', FEED));
  await expect(parts.progress).toContainText('2,210 tokens');
  await expect(parts.path).toHaveValue('');
  await expect(parts.code).not.toContainText('class Film');

  await parts.path.fill('$.posts[*].user');
  await expect(parts.result).toContainText('100 matches');
  await expect(parts.tokens).toContainText('skipped');

  await parts.code.focus();
  await page.keyboard.type('class User { long id; String screen_name; int followers_count; }');
  await expect(parts.type).toHaveValue('User');
  await expect(parts.value('long id = 5000000000')).toBeVisible();
  await expect(parts.result).toContainText('100 matches');

  await parts.value('screen_name = "walker_0"').click();
  await page.keyboard.press('End');
  await expect(parts.value('followers_count = 297')).toBeVisible();
  await expect(parts.tokens.getByRole('row', { selected: true })).toContainText('297');

  await parts.tab('toJson').click();
  await expect(parts.result).toContainText('{"id":5000000099,"screen_name":"walker_99","followers_count":297}');
});

test('one click empties the example, and the next keys go to JSON', OWN_TAB, async ({ page }) => {
  const parts = await openPage(page);
  await expect(parts.json).toBeVisible();
  await parts.button('Use my own').click();
  await expect(parts.path).toHaveValue('');
  await expect(parts.code).not.toContainText('class Film');
  await page.keyboard.type('[7]');
  await expect(parts.progress).toContainText('3 tokens');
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

test('a token far down selects its bound value, which is fetched for it', async ({ page }) => {
  const rows = Array.from({ length: 1000 }, (_, n) => ({ n }));
  const parts = await openWith(page, JSON.stringify({ rows }), 'class Row { int n; }');
  await parts.path.fill('$.rows[*]');
  await expect(parts.result).toContainText('1,000 matches');
  await parts.tokens.press('End');
  await parts.tokens.getByRole('row').filter({ hasText: 'NUMBER' }).last().click();
  await expect(parts.result.getByRole('treeitem', { selected: true })).toHaveText('int n = 999');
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
