import { expect, test } from '@playwright/test';
import { encodeLink } from '../src/app/model/storage/link.ts';
import { fileOf, openEmpty, openPage, openWith, paste, replaceText, storedFileCount } from './support/workbench.ts';

const storedKeys = (page) => page.evaluate(() => [...Object.keys(localStorage), ...Object.keys(sessionStorage)]);
const storedText = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

test('a reload restores JSON, code, path and settings', async ({ page }) => {
  const parts = await openWith(page, '{"mine":{"n":1}}', 'class Mine { int n; }');
  await parts.path.fill('$.mine');
  await parts.button('Settings').click();
  await page.getByLabel('Gson version').selectOption('2.10');
  await page.reload();
  await expect(parts.json).toHaveText('{"mine":{"n":1}}');
  await expect(parts.code).toHaveText('class Mine { int n; }');
  await expect(parts.path).toHaveValue('$.mine');
  await expect(parts.button('Gson 2.10 · fromJson')).toBeVisible();
});

test('two tabs each keep their own work, and a new tab opens the latest', async ({ page, context }) => {
  const first = await openWith(page, '["first"]');
  const otherPage = await context.newPage();
  const second = await openWith(otherPage, '["second"]');
  await page.reload();
  await otherPage.reload();
  await expect(first.json).toHaveText('["first"]');
  await expect(second.json).toHaveText('["second"]');
  await expect((await openPage(await context.newPage())).json).toHaveText('["second"]');
});

test('work survives a tab that crashes', async ({ page, context }) => {
  await openWith(page, '["before the crash"]');
  await expect.poll(() => storedText(page)).toContain('before the crash');
  const session = await context.newCDPSession(page);
  session.send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');
  await expect((await openPage(await context.newPage())).json).toHaveText('["before the crash"]');
});

test('with storage full, the page says so and neither a reload nor a link loses the work', async ({ page }) => {
  const parts = await openPage(page);
  await page.evaluate(() => {
    for (const storage of [localStorage, sessionStorage]) {
      for (let size = 2 ** 22, key = 0; size >= 1; key++) {
        try {
          storage.setItem(`filler${key}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    }
  });
  await replaceText(parts.json, '["no room"]');
  await expect(page.getByText('storage is full')).toBeVisible();
  await page.reload();
  await expect(parts.json).toHaveText('["no room"]');

  await paste(parts.json, `${page.url()}${await encodeLink({ peekson: 1, json: '["sent"]' })}`);
  await expect(parts.json).toHaveText('["sent"]');
  await expect(page.getByText('Your own work is not stored')).toBeVisible();
  await parts.button('Back to my work').click();
  await expect(parts.json).toHaveText('["no room"]');
});

test('an opened file comes back after a reload, until one click clears all', async ({ page }) => {
  const parts = await openEmpty(page);
  await parts.chooser.setInputFiles(fileOf('kept.json', '[1,2,3]'));
  await expect.poll(() => storedFileCount(page)).toBe(1);
  await page.reload();
  await expect(parts.progress).toContainText('5 tokens');

  await parts.button('Recent').click();
  await parts.button('Clear stored data').click();
  await expect.poll(() => storedFileCount(page)).toBe(0);
  await page.reload();
  await expect(parts.json).toContainText('Night Ferry');
  expect(await storedKeys(page)).toEqual([]);
});

test('an example does not take the place of own work', async ({ page }) => {
  const parts = await openWith(page, '["mine"]');
  await parts.button('Examples').click();
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('epoch');
  await page.getByRole('button', { name: /Timestamp from epoch/ }).click();
  await expect(parts.json).toContainText('1742841000000');
  await parts.button('Recent').click();
  await page.getByRole('button', { name: '["mine"]' }).click();
  await expect(parts.json).toHaveText('["mine"]');
});

test('damaged storage is ignored', async ({ page }) => {
  await page.addInitScript(() => {
    localStorage.setItem('peekson:workspace:a', '{"id":');
    sessionStorage.setItem('peekson:tab', '{"id":"a","savedAtMs":1,"workspace":{"peekson":1,"files":7}}');
  });
  await expect((await openPage(page)).json).toContainText('Night Ferry');
});
