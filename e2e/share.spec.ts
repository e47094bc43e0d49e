import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { shareOneTab } from './support/shared-tab.ts';
import { fileOf, openPage, openWith, partsOf, paste, replaceText } from './support/workbench.ts';

shareOneTab();

async function linkOf(page) {
  await partsOf(page).button('Share').click();
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toHaveValue(/#v1\./);
  return field.inputValue();
}

test('a link carries the whole situation, and leaves the reader’s own work alone', async ({
  page,
  browser,
  baseURL,
}) => {
  const sender = await openWith(page, '{"a":{"n":"<b>7</b>"}}', 'class Sent { String n; }');
  await sender.path.fill('$.a');
  const link = await linkOf(page);

  const readerPage = await (await browser.newContext({ baseURL, serviceWorkers: 'block' })).newPage();
  const reader = await openWith(readerPage, '["my own"]');
  await readerPage.goto(link);
  await expect(reader.path).toHaveValue('$.a');
  await expect(reader.value('n = "<b>7</b>"')).toBeVisible();
  await readerPage.reload();
  await expect(readerPage.getByText('Your own work is kept, under Recent')).toBeVisible();
  await reader.path.fill('$');
  await reader.button('Back to my work').click();
  await expect(reader.json).toHaveText('["my own"]');
  await readerPage.context().close();
});

test('a pasted link opens whatever address it names, and asks nothing of that address', async ({ page, baseURL }) => {
  const parts = await openWith(page, '{"n":7}', 'class Sent { int n; }');
  const link = new URL(await linkOf(page));
  await expect(page.getByRole('dialog', { name: 'Share' })).toContainText('This address is your own computer');
  await page.keyboard.press('Escape');
  await replaceText(parts.json, '["mine"]');

  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  link.hostname = 'localhost';
  await paste(parts.json, `${link}\n`);
  await expect(parts.value('n = 7')).toBeVisible();
  expect([...origins].filter((origin) => origin !== new URL(baseURL).origin)).toEqual([]);
  await parts.button('Back to my work').click();
  await expect(parts.json).toHaveText('["mine"]');
});

test('a link opens although a save clears the address at that moment', async ({ page }) => {
  const parts = await openWith(page, '["mine"]');
  await page.evaluate(() => {
    location.hash = 'example=flatten';
    history.replaceState(null, '', location.pathname);
  });
  await expect(parts.json).toContainText('Harbour Inn');
});

test('a damaged link gets a message, over a page that works', async ({ page }) => {
  const parts = await openWith(page, '["mine"]');
  const link = await linkOf(page);
  await page.goto('about:blank');
  await page.goto(link.slice(0, -9));
  await expect(
    page.getByRole('alert').filter({ hasText: 'This link cannot be opened: it is damaged or cut off' }),
  ).toBeVisible();
  await expect(parts.json).toHaveText('["mine"]');
});

test('what is too large for a link goes in a workspace file', async ({ page }) => {
  const parts = await openPage(page);
  await parts.chooser.setInputFiles(fileOf('big.json', `{"noise":"${randomBytes(150_000).toString('hex')}","n":41}`));
  await parts.path.fill('$.n');
  await expect(parts.result).toContainText('41');
  await parts.button('Share').click();
  await expect(page.getByText('The JSON is too large for a link')).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), parts.button('Save workspace file').click()]);

  await openPage(page, './#example=flatten');
  await expect(parts.path).toHaveValue('');
  await parts.chooser.setInputFiles(fileOf(download.suggestedFilename(), readFileSync(await download.path())));
  await expect(parts.path).toHaveValue('$.n');
  await expect(parts.progress).toContainText('6 tokens');

  await parts.chooser.setInputFiles(fileOf('cut.peekson', '{"peekson":1,"js'));
  await expect(
    page.getByRole('alert').filter({ hasText: 'cut.peekson cannot be opened: it is damaged or cut off' }),
  ).toBeVisible();
  await expect(parts.path).toHaveValue('$.n');
});
