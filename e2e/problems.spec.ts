import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { shareOneTab } from './support/shared-tab.ts';
import { fileOf, openWith, paste } from './support/workbench.ts';

shareOneTab();

const FILM = 'class Film { int runtime; }';

test('goes from an empty string through a fix to a bound value, and back', async ({ page }) => {
  const parts = await openWith(page, '{"runtime":""}', FILM);
  await expect(parts.problems).toContainText('$.runtime');
  await expect(parts.result).toContainText('NumberFormatException: empty String');
  await expect(page.getByText('NumberFormatException: empty String')).toHaveCount(1);
  await expect(parts.problems.getByRole('insertion').first()).toBeVisible();

  await parts.button('Apply fix').first().click();
  await expect(parts.value(/runtime = (0|null)/)).toBeVisible();
  await expect(parts.problems).toContainText('No problems found');
  await expect(parts.json).toHaveText('{"runtime":""}');

  await parts.button('Undo').click();
  await expect(parts.code).toHaveText(FILM);
  await expect(parts.result).toContainText('empty String');
});

test('a path that matches nothing does not pass for a clean result', async ({ page }) => {
  const parts = await openWith(page, '{"film":{"runtime":90}}', FILM);
  await parts.path.fill('$.films');
  await expect(parts.problems).toContainText('The path matches nothing');
  await parts.path.fill('$.film');
  await expect(parts.problems).toContainText('No problems found');
});

test('lists what Gson never reaches and what it loses silently, with counts', async ({ page }) => {
  const films = [90, '', 100, ''].map((runtime) => ({ runtime, release_year: 1999, rating: 'PG' }));
  const parts = await openWith(
    page,
    JSON.stringify({ films }),
    'class Shelf { List<Film> films; }\nclass Film { int runtime; int releaseYear; }',
  );
  const problem = (text) => parts.problems.getByRole('listitem').filter({ hasText: text }).first();
  await expect(problem('$.films[*].runtime')).toContainText('2 of 4');
  await expect(problem('release_year')).toContainText('silent');

  await parts.button('Columns').click();
  await page.getByLabel('Path column').check();
  await page.keyboard.press('Escape');
  await problem('$.films[*].runtime').getByRole('button', { name: 'Next occurrence' }).click();
  await expect(parts.tokens.getByRole('row', { selected: true })).toContainText('[3].runtime');

  await expect(problem('rating')).toBeHidden();
  await page.getByLabel('Fail on unknown names').check();
  await expect(problem('rating')).toBeVisible();
});

test('a pasted stack trace leads to its value, and replaces nothing', async ({ page }) => {
  const json = '{"a":[1,2],"b":{"n":[7]}}';
  const parts = await openWith(page, json);
  await paste(
    parts.json,
    'com.google.gson.JsonSyntaxException: java.lang.IllegalStateException: Expected an int but was BEGIN_ARRAY at line 1 column 22 path $.b.n\n\tat com.google.gson.Gson.fromJson(Gson.java:1227)',
  );
  await expect(parts.problems).toContainText('The exception means $.b.n');
  await expect(parts.tokens.getByRole('row', { selected: true })).toContainText('BEGIN_ARRAY');
  await expect(parts.json).toHaveText(json);
});

test('one click makes classes that bind the JSON, in either language', async ({ page }) => {
  const parts = await openWith(page, '[{"w":2.5,"t":null},{"w":2,"t":"x"}]');
  await parts.button('Generate classes').click();
  await expect(parts.value('double w = 2.0')).toBeVisible();

  await parts.button('Undo').click();
  await page.getByRole('radio', { name: 'Kotlin' }).check();
  await parts.button('Generate classes').click();
  await expect(parts.code).toContainText('data class');
  await expect(parts.value('t = "x"')).toBeVisible();
});

test('exports a JUnit test of what is on the page', async ({ page }) => {
  const parts = await openWith(page, '{"runtime":"90"}', FILM);
  await parts.button('Share').click();
  const [download] = await Promise.all([page.waitForEvent('download'), parts.button('Export JUnit test').click()]);
  expect(download.suggestedFilename()).toBe('PeeksonTest.java');
  expect(readFileSync(await download.path(), 'utf8')).toContain(
    String.raw`assertEquals("{\"runtime\":90}", run(json));`,
  );
});

test('an applied fix is marked and shown in its file, ready to copy', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const parts = await openWith(page, '{"film":{"release_year":1999}}');
  const padding = '// A long licence.\n'.repeat(80);
  await parts.chooser.setInputFiles([
    fileOf('Shelf.java', 'class Shelf { Film film; }'),
    fileOf('Film.java', `${padding}class Film {\n  int releaseYear;\n}`),
  ]);
  const fix = parts.problems.getByRole('listitem').filter({ hasText: '@SerializedName' }).last();
  await fix.getByRole('button', { name: 'Apply fix' }).press('Enter');
  await expect(parts.code.locator('.cm-edited').filter({ hasText: '"release_year"' })).toBeInViewport();
  await expect(parts.code.locator('.cm-edited').filter({ hasText: 'class Film' })).toHaveCount(0);
  await expect(parts.problems).toContainText('No problems found');
  await expect(parts.problems.locator(':focus')).toHaveCount(1);

  await parts.button('Copy code').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('@SerializedName("release');
  await parts.code.press('x');
  await expect(parts.code.locator('.cm-edited')).toHaveCount(0);
  await expect(parts.button('Undo')).toBeHidden();
});
