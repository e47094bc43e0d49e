import { expect, test } from '@playwright/test';
import { OWN_TAB, shareOneTab } from './support/shared-tab.ts';
import { downloadBy, fileOf, openEmpty } from './support/workbench.ts';

shareOneTab();
test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const ORDERS = `{"note":"this string is too long - cut it","orders":[
 {"id":9007199254740993,"total":2.50,"buyer":{"name":"=SUM(A1)"}},
 {"id":2,"total":7.0,"buyer":{"name":"Ada"}}]}`;

async function extract(page, json, path) {
  const parts = await openEmpty(page);
  await parts.chooser.setInputFiles(fileOf('orders.json', json));
  await parts.path.fill(path);
  return {
    ...parts,
    rows: parts.result.getByRole('treeitem'),
    choose: (name) => page.getByRole('radio', { name, exact: true }).check(),
  };
}

test('the three modes are one click apart', async ({ page }) => {
  const { result, rows, choose, path } = await extract(page, `${ORDERS} trailing`, '$.orders[*].id');
  await expect(rows).toHaveText([/9007199254740993/, /2/]);
  await expect(result).toContainText('This result is partial');

  await choose('First');
  await expect(result).toContainText('The rest of the document is unchecked');
  await expect(rows).toHaveCount(1);

  await choose('Unique');
  await expect(result.getByRole('alert').getByRole('button')).toHaveText([
    '$.orders[0].id at line 2, column 8',
    '$.orders[1].id at line 3, column 8',
  ]);
  await path.fill('$.orders[?@.total == 7].buyer.name');
  await expect(rows).toHaveText([/"Ada"/]);
});

test('the Path box completes, marks a syntax error, and explains no match', async ({ page }) => {
  const { result, rows, path } = await extract(page, ORDERS, '$.orders[*].bu');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/\.buyer/]);
  await path.press('Enter');
  await expect(path).toHaveValue('$.orders[*].buyer');

  await path.fill('$.orders[?@.id = 2]');
  await expect(path).toHaveAttribute('aria-invalid', 'true');
  await expect(result.getByRole('alert')).toContainText('Equality is written == at character 16');

  await path.fill('$.orders[*].buyr.name');
  await expect(result).toContainText('as far as $.orders[*] (2 objects)');
  await result.getByRole('button', { name: '.buyer' }).click();
  await expect(rows).toHaveText([/=SUM/, /Ada/]);
});

test('matches unfold, and are linked with the tokens both ways', async ({ page }) => {
  const { result, rows, tokens } = await extract(page, ORDERS, '$.orders[*]');
  await rows.first().click();
  await page.keyboard.press('ArrowRight');
  await rows.filter({ hasText: /^"total": 2.50/ }).click();
  await expect(tokens.getByRole('row', { selected: true })).toContainText('2.50');

  await tokens.getByRole('row').filter({ hasText: '"Ada"' }).click();
  await expect(result.getByRole('treeitem', { selected: true })).toHaveText('"name": "Ada"');
  await result.getByRole('button', { name: 'Copy path' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('$.orders[1].buyer.name');
});

test('the matches of the path before are dimmed until they are replaced', async ({ page }) => {
  const { result, rows, path } = await extract(page, ORDERS, '$.orders[*].buyer.name');
  await expect(rows).toHaveText([/=SUM/, /Ada/]);
  const seen = await result.evaluateHandle((region) => {
    const states = new Set();
    const note = () => {
      const tree = region.querySelector('[role=tree]');
      const isOld = tree?.textContent.includes('Ada') && region.textContent.includes('1 match');
      if (isOld) states.add(tree.closest('.stale') ? 'dimmed' : 'as current');
    };
    new MutationObserver(note).observe(region, { subtree: true, childList: true, attributes: true });
    return states;
  });
  await path.fill('$.note');
  await expect(rows).toHaveText([/this string/]);
  expect(await seen.evaluate((states) => [...states])).toEqual(['dimmed']);
});

test('End goes to the last of a million matches, and of the elements of one', async ({ page }) => {
  const json = JSON.stringify({ all: Array.from({ length: 1e6 }, (_, index) => index) });
  const { result, rows, path } = await extract(page, json, '$.all[*]');
  await expect(result.getByText('1,000,000 matches', { exact: true })).toBeVisible();
  await result.getByRole('tree').press('End');
  await expect(rows.last()).toHaveText('999999$.all[999999]');

  await path.fill('$.all');
  await expect(rows.first()).toContainText('[ 1,000,000 elements ]');
  await result.getByRole('tree').press('End');
  await expect(rows.last()).toHaveText('999999: 999999');
});

test('shows a table, and what truncation cuts and saves', OWN_TAB, async ({ page }) => {
  const { result, choose, path } = await extract(page, ORDERS, '$.orders[*]');
  await choose('Table');
  await expect(result.getByRole('columnheader')).toHaveText(['#', 'id', 'total', 'buyer']);
  await expect(result.getByRole('gridcell').nth(1)).toHaveText('2.50');

  await path.fill('$.note');
  await choose('Flat');
  await result.getByLabel('Cut strings at').fill('12');
  await result.getByLabel('Ellipsis').check();
  await expect(result).toContainText('$.note\t"this stri..."');
  await expect(result).toContainText('1 string cut · 20 B saved');
});

test('exports JSON, JSON Lines and CSV', async ({ page }) => {
  const { button, choose, rows } = await extract(page, ORDERS, '$.orders[*].buyer');
  await expect(rows).toHaveCount(2);
  await button('Export').click();
  await page.getByLabel('Indent').uncheck();
  for (const [format, name, text] of [
    ['JSON', 'orders.matches.json', '[{"name":"=SUM(A1)"},{"name":"Ada"}]\n'],
    ['JSON Lines', 'orders.matches.jsonl', '{"name":"=SUM(A1)"}\n{"name":"Ada"}\n'],
    ['CSV', 'orders.matches.csv', `\ufeffname\n"'=SUM(A1)"\nAda\n`],
  ]) {
    await choose(format);
    expect(await downloadBy(page, button('Download'))).toEqual({ name, text });
  }
});

test('an export that meets a fault is saved only on request, and named as partial', async ({ page }) => {
  const { button, result } = await extract(page, '[1,2,{"a":', '$[*]');
  await button('Export').click();
  await button('Download').click();
  await expect(result).toContainText('No file was saved');
  const file = await downloadBy(page, button('Save the partial result'));
  expect(file).toEqual({ name: 'orders.matches.PARTIAL.json', text: '[\n  1,\n  2\n]\n' });
});

test('copies the skip loop, and compares four ways', async ({ page }) => {
  const { button, result, rows } = await extract(page, ORDERS, '$.orders[*].id');
  await expect(rows).toHaveCount(2);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  async function choose(name) {
    await button('More for this path').click();
    await page.getByRole('menuitem', { name }).click();
  }
  await choose('Copy as Java');
  await expect.poll(clipboard).toContain('reader.nextName().equals("orders")');
  await choose('Copy as Kotlin');
  await expect.poll(clipboard).toContain('reader.nextName() == "orders"');

  await choose('Cost');
  const cells = (name) => result.getByRole('row', { name }).getByRole('cell');
  await expect(cells('Bind it all').nth(1)).toHaveText('29');
  await expect(cells('Lean class').nth(1)).toHaveText('13');
  await expect(cells('Skip loop').nth(1)).toHaveText('13');
  await expect(cells('Early stop').nth(1)).toHaveText('6');
});
