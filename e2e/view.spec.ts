import { expect } from '@playwright/test';
import { expectNoViolations } from './support/axe.ts';
import { records, test } from './support/document.ts';
import { shareOneTab } from './support/shared-tab.ts';
import { replaceText } from './support/workbench.ts';

shareOneTab();

const TEXT = '{"meta":"{\\"page\\":[7]}","rows":[{"at":1742841000,"n":1.50},{"at":null,"n":1.50}]}';

async function openView(app, page) {
  await app.tab('View').click();
  const tree = page.getByRole('tree', { name: 'Tree', exact: true });
  return {
    tree,
    item: (text) => tree.getByRole('treeitem').filter({ hasText: text }),
    selected: tree.getByRole('treeitem', { selected: true }),
    inspector: page.getByRole('region', { name: 'Inspector' }),
  };
}

test('the tree, the table and the inspector work by keyboard, and axe finds nothing', async ({ app, page }) => {
  await replaceText(app.json, TEXT);
  const { tree, item, selected, inspector } = await openView(app, page);
  await expect(item('"at": null')).toBeVisible();
  await tree.press('Home');
  await tree.press('ArrowDown');
  await expect(inspector.getByRole('treeitem').last()).toHaveText('0: 7');
  await expectNoViolations(page);

  await tree.press('Control+f');
  await page.keyboard.type('1742');
  await expect(selected).toHaveText('"at": 1742841000');
  await expect(inspector).toContainText('2025-03-24 18:30:00 UTC');
  await expect(inspector.getByRole('list', { name: 'Kinds' })).toHaveText('number150%null150%');
  await expect(page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('button')).toHaveText([
    '$',
    'rows',
    '[0]',
    'at',
  ]);

  await tree.press('t');
  await expect(page.getByRole('grid', { name: 'Table' }).getByRole('gridcell')).toHaveText([
    '1742841000',
    '1.50',
    'null',
    '1.50',
  ]);
  await page.keyboard.press('ArrowRight');
  await expect(app.json.locator('.cm-linked')).toHaveText('1.50');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectNoViolations(page);

  await page.keyboard.press('1');
  await expect(tree.getByRole('treeitem')).toHaveCount(3);
  await expect(selected).toContainText('2 elements');
  await expect(tree).toBeFocused();
});

test('Format and Compact change the text in place, and both kinds of undo take that back', async ({ app, page }) => {
  await replaceText(app.json, '{"a": 1.50,"a":[]}');
  await openView(app, page);
  const lines = app.json.locator('.cm-line');
  await app.button('Format').click();
  await expect(lines).toHaveText(['{', '"a": 1.50,', '"a": []', '}']);
  await app.button('Compact').click();
  await expect(lines).toHaveText(['{"a":1.50,"a":[]}']);
  await app.button('Undo').click();
  await expect(lines).toHaveCount(4);
  await app.button('Compact').click();
  await expect(lines).toHaveCount(1);
  await app.json.press('ControlOrMeta+z');
  await expect(lines).not.toHaveText(['{"a":1.50,"a":[]}']);
});

test('on a file too large to edit, the tree, End, Select all and Format mean all of it', async ({ app, page }) => {
  await app.openFromDisk('large.json', records(4));
  const { tree, item, selected } = await openView(app, page);
  await expect(item('[ 40,000 elements ]')).toBeVisible();
  await tree.press('End');
  await expect(selected).toHaveText('"last": "needle"');

  await app.json.press('Home');
  await expect(app.json).toContainText('{"rows":[');
  await app.json.press('End');
  await expect(app.json).toContainText('"needle"');
  await app.json.press('ControlOrMeta+a');
  await app.json.press('ControlOrMeta+c');
  const copiedLength = () => page.evaluate(async () => (await navigator.clipboard.readText()).length);
  await expect.poll(copiedLength).toBe([...records(4)].join('').length);

  await app.button('Format').click();
  await expect(app.json).toContainText('"rows": [');
  await expect(item('"last": "needle"').or(item('[ 40,000 elements ]'))).toBeVisible();
});
