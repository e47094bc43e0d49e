import { expect, test } from '@playwright/test';
import { SECRET, SHOP_CODE, SHOP_HAR } from '../test/traffic.ts';
import { expectNoViolations } from './support/axe.ts';
import { fileOf, openPage, storedFileCount } from './support/workbench.ts';

test('from a HAR file to the one failing response, and to the Int that became 0', async ({ page }) => {
  const parts = await openPage(page);
  await parts.chooser.setInputFiles(fileOf('shop.har', SHOP_HAR));
  const rows = page.getByRole('grid', { name: 'Responses' }).getByRole('row');
  await expect(rows).toHaveCount(7);
  await rows.filter({ hasText: 'maker' }).click();
  await expect(parts.json).toHaveText('{"town":"Hamamatsu"}');

  await parts.chooser.setInputFiles(fileOf('Shop.kt', SHOP_CODE));
  await parts.button('fails 1').click();
  await expect(rows).toHaveText([/^Status/, 'failsGET /api/kites/3Kite']);
  await rows.last().click();
  await expect(parts.json).toContainText('"wide"');
  await expect(parts.type).toHaveValue('Kite');
  await expect(parts.result).toContainText('NumberFormatException');
  await expect(page.locator('.cm-alarming')).toHaveAttribute('data-counts', /^spanCm: 1 set · 1 absent.*1 became 0/);
  await expectNoViolations(page, '[data-pane=Findings]');

  await parts.tab('Coverage').click();
  await parts.button('Kite.spanCm: 1 became 0').click();
  await expect(parts.value('spanCm = 0')).toBeVisible();
  await expectNoViolations(page, '[data-pane=Findings]');

  const stored = () => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
  await expect.poll(stored).toContain('Box');
  expect([(await stored()).includes(SECRET), await storedFileCount(page)]).toEqual([false, 0]);
});
