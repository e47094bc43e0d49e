import { expect } from '@playwright/test';
import { test } from './support/document.ts';
import { OWN_TAB, shareOneTab } from './support/shared-tab.ts';

shareOneTab();

const SHOP = JSON.stringify(
  { shop: 'Nook', items: [1, 2, 3].map((id) => ({ id, tags: ['a', 'b'], owner: { age: 30 + id } })), open: true },
  null,
  1,
);
const SHOP_TOKENS = 51;

test('each token has a row with its name, text, path and position', async ({ app, page }) => {
  await app.json.fill('{"a":\n [1,"1"]}');
  await app.expectTokens(7);
  await expect(app.row('STRING').getByRole('gridcell')).toHaveText(['"1"', 'STRING', '$.a[1]', '2:5', 'read']);
  await expect(app.row('BEGIN_ARRAY')).toContainText('2 items · 7 B');
  await app.button('Columns').click();
  await page.getByLabel('Path column').uncheck();
  await expect(app.row('STRING').getByRole('gridcell')).toHaveText(['"1"', 'STRING', '2:5', 'read']);
  await page.getByLabel('Path column').check();
});

test('rows follow typing, through a fault and out of it', async ({ app, page }) => {
  await app.json.fill('[1]');
  await app.expectTokens(3);
  await app.json.press('ArrowLeft');
  await page.keyboard.type(', tru');
  await expect(app.alert).toContainText('did you mean true');
  await page.keyboard.type('e');
  await expect(app.texts).toHaveText(['[', '1', 'true', ']']);
  await expect(app.alert).toHaveCount(0);
});

test('new text replaces all of a text that is longer than the editor draws', async ({ app }) => {
  await app.open('long.json', JSON.stringify([...Array(20_000).keys()], null, 1));
  await app.expectTokens(20_002);
  await app.json.fill('[7]');
  await app.expectTokens(3);
});

test('the source and the rows select each other, after wide characters too', async ({ app }) => {
  await app.json.fill('{"é🌱": "x",\n"b": 12345}');
  await app.row('12345').click();
  await expect(app.json.locator('.cm-linked')).toHaveText('12345');
  await app.json.getByText('"x"').click();
  await expect(app.active).toContainText('STRING');
  await expect(app.active).toContainText('"x"');
});

test('the keyboard moves, folds and copies', async ({ app, page }) => {
  await app.json.fill(SHOP);
  await app.expectTokens(SHOP_TOKENS);
  await app.tokens.press('End');
  await expect(app.detail).toContainText(`Token ${SHOP_TOKENS} `);
  await app.row('BEGIN_ARRAY').filter({ hasText: '$.items[2].tags' }).click();
  await expect(app.detail).toContainText('$.items[2].tags');
  await page.keyboard.press('ArrowLeft');
  await expect(app.active).toContainText('[…]2 items');
  await page.keyboard.press('ArrowLeft');
  await expect(app.active).toContainText('3 members');
  await page.keyboard.press('p');
  await app.expectCopied('$.items[2]');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(app.active).toContainText('3 items');
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(app.row('{…}')).toHaveCount(3);
  await page.keyboard.press('ArrowDown');
  await expect(app.detail).toContainText('$.items[0]');
  await page.keyboard.press('ControlOrMeta+c');
  await app.expectCopied(/\{\n {3}"id": 1.*?\n {2}\}/s.exec(SHOP)[0]);
});

test('a token offers its path, and what the path skips folds into one row', async ({ app }) => {
  await app.json.fill(SHOP);
  await app.row('$.items[0].owner.age').filter({ hasText: 'NUMBER' }).click();
  await app.button('Extract this').click();
  await expect(app.path).toHaveValue('$.items[0].owner.age');
  await app.button('Extract all [*]').click();
  await expect(app.path).toHaveValue('$.items[*].owner.age');
  await expect(app.row('matched')).toHaveCount(3);
  await expect(app.row('7 tokens')).toHaveCount(3);
  await expect(app.row('"Nook"')).toContainText('skipped');

  await app.row('7 tokens').first().dblclick();
  await expect(app.row('$.items[0].tags[1]')).toContainText('skipped');
  await app.button('Fold skips').click();
  await expect(app.row('7 tokens')).toHaveCount(0);
});

for (const [kind, text, detail] of [
  ['Token', '3', 'Token 3 '],
  ['Line', '5', '$.items[0].id'],
  ['Line', '5:10', 'line 5, column 10'],
  ['Offset', '12', '$.shop'],
  ['Path', '$.items[-1].owner.age', '$.items[2].owner.age'],
]) {
  test(`going to ${kind} ${text}`, async ({ app }) => {
    await app.json.fill(SHOP);
    await app.expectTokens(SHOP_TOKENS);
    await app.goTo(kind, text);
    await expect(app.detail).toContainText(detail);
    await expect(app.active).toBeInViewport();
    await expect(app.tokens).toBeFocused();
  });
}

test('going nowhere says so', async ({ app }) => {
  await app.json.fill(SHOP);
  await app.expectTokens(SHOP_TOKENS);
  await app.goTo('Path', '$.items[3]');
  await expect(app.alert).toHaveText('There is no such path in the document.');
});

test('search has case, regular expressions, names and values, and goes round', OWN_TAB, async ({ app, page }) => {
  await app.json.fill('{"Café":"caf\\u00e9","n":[2024,"CAFÉ"]}');
  await app.search.fill('café');
  await expect(app.searchBar).toContainText('1 of 3');
  await app.button('Next match').click();
  await expect(app.json.locator('.cm-linked')).toHaveText('caf\\u00e9');
  await app.search.press('Shift+Enter');
  await app.search.press('Shift+Enter');
  await expect(app.searchBar).toContainText('3 of 3');
  await expect(app.strip.locator('.strip-found path')).toHaveAttribute('d', /^(M[^M]+){3}$/);

  await page.getByLabel('Look in').selectOption('values');
  await expect(app.searchBar).toContainText('1 of 2');
  await app.button('Match case').click();
  await expect(app.searchBar).toContainText('1 of 1');
  await app.button('Regular expression').click();
  await app.search.fill('^\\d{4}$');
  await expect(app.active).toContainText('2024');
  await app.search.fill('(');
  await expect(app.alert).toContainText('Invalid regular expression');
});

test('a regular expression that never ends can be cancelled', async ({ app }) => {
  await app.json.fill(`["${'a'.repeat(60)}!"]`);
  await app.button('Regular expression').click();
  await app.search.fill('^(a+)+$');
  await app.button('Cancel').click();
  await expect(app.searchBar).toContainText('cancelled');
  await app.search.fill('!');
  await expect(app.searchBar).toContainText('1 of 1');
});

test('the outline says where the bytes are, and which types occur', async ({ app, page }) => {
  await app.json.fill(`[{"id":1,"note":null},{"id":2,"note":"${'long '.repeat(40)}"}]`);
  await app.button('Outline').click();
  const note = page.getByRole('treegrid', { name: 'Outline' }).getByRole('row').nth(3);
  await expect(note.getByRole('gridcell')).toHaveText(['.note', 'string | null', '2', '206 B85%']);
  await note.click();
  await expect(app.active).toContainText('NULL');
  await app.button('Extract these').click();
  await expect(app.path).toHaveValue('$[*].note');
});
