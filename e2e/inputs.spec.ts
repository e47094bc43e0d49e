import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { test } from './support/document.ts';
import { OWN_TAB, shareOneTab } from './support/shared-tab.ts';

shareOneTab();

// Files as people really save them, and text that is not quite JSON.

test('numbers are shown and copied as written', async ({ app }) => {
  const json = '{"id":9007199254740993,"n":[7.0,2.50,1e3,-0]}';
  await app.json.fill(json);
  await expect(app.row('NUMBER').locator('.token-text')).toHaveText(['9007199254740993', '7.0', '2.50', '1e3', '-0']);
  await app.rows.first().click();
  await app.command('Copy value').click();
  await app.expectCopied(json);
});

test('members keep their order', async ({ app }) => {
  await app.json.fill('{"z":0,"20":1,"03":2,"3":3}');
  await expect(app.row('NAME').locator('.token-text')).toHaveText(['"z"', '"20"', '"03"', '"3"']);
});

test('a repeated name is shown, flagged and explained', async ({ app }) => {
  await app.json.fill('{"mode":"a","mode":"b"}');
  await expect(app.row('NAME').locator('.token-text')).toHaveText(['"mode"', '"mode"duplicate']);
  await expect(app.tokensPane.getByRole('note')).toContainText(/keeps the last value.*Map it throws/);
});

test('every name is plain data, and its copied path selects exactly its value', async ({ app }) => {
  await app.json.fill('{"x.y":101,"x":{"y":102},"p q":103,"constructor":104,"__proto__":105,"":106,"<b>\'":107}');
  const paths = ["$['x.y']", '$.x.y', "$['p q']", '$.constructor', '$.__proto__', "$['']", "$['<b>\\'']"];
  await expect(app.row('NUMBER')).toHaveCount(paths.length);
  await app.path.fill('$.x');
  await app.button('Fold skips').click();
  for (const [index, path] of paths.entries()) {
    await app.row(String(101 + index)).click();
    await expect(app.detail).toContainText(path);
    await app.command('Copy path').click();
    await app.expectCopied(path);
    await app.path.fill(path);
    await expect(app.row('matched').locator('.token-text')).toHaveText([String(101 + index)]);
  }
});

test('a surrogate pair is one character, and a lone half stays escaped', async ({ app }) => {
  await app.json.fill('["\\ud83c\\udf31","\\udc00"]');
  await app.row('$[0]').click();
  await expect(app.detail).toContainText('"🌱"');
  await app.row('\\udc00').click();
  await expect(app.detail).toContainText('$[1]');
  await expect(app.detail).not.toContainText('\ufffd');
  await app.command('Copy value').click();
  await app.expectCopied('"\\udc00"');
});

test('a fault shows its place, the source around it and the tokens before it', async ({ app }) => {
  await app.json.fill('{\n"a":1,\n"b":fals,"c":2\n}');
  await expect(app.alert).toContainText('line 3, column 5');
  await expect(app.alert).toContainText('"b":fals,"c":2');
  await expect(app.texts).toHaveText(['{', '"a"', '1', '"b"']);
  await expect(app.json.locator('.source-error')).toHaveText('fals');
  await expect(app.progress).not.toContainText('tokens');
});

test('search finds a word inside a fold, and opens the way to it', async ({ app }) => {
  await app.json.fill(JSON.stringify({ a: [...Array(500).keys(), { deep: ['quince', 'quince'] }] }));
  await app.expectTokens(512);
  await app.rows.first().dblclick();
  await expect(app.rows).toHaveCount(1);
  await app.search.fill('quince');
  await expect(app.searchBar).toContainText('1 of 2');
  await expect(app.active).toContainText('$.a[500].deep[0]');
  await expect(app.active).toBeInViewport();
});

const CLEAN = '{\n"city":"Zürich 🌱"\n}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

for (const [found, content] of [
  ['UTF-8 with BOM', `\ufeff${CLEAN}`],
  ['UTF-16LE with BOM', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16LE', utf16(CLEAN)],
  ['UTF-16BE', utf16(CLEAN).swap16()],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['gzip', gzipSync(CLEAN)],
]) {
  test(`${found} reads as the clean file does, and is named`, async ({ app }) => {
    await app.open('saved.json', content);
    await app.expectTokens(4);
    await expect(app.row('STRING').getByRole('gridcell')).toHaveText([
      '"Zürich 🌱"',
      'STRING',
      '$.city',
      '2:8',
      'read',
    ]);
    await expect(app.jsonPane.getByText(found, { exact: true })).toBeVisible();
    await app.row('STRING').click();
    await expect(app.json.locator('.cm-linked')).toHaveText('"Zürich 🌱"');
  });
}

test('gzip that is cut off shows what it holds, and never counts as complete', async ({ app }) => {
  await app.open('cut.json.gz', gzipSync('[1,2,3]').subarray(0, -6));
  await expect(app.alert.first()).toContainText(/Only the start.*cut off/);
  await expect(app.progress).not.toContainText('tokens');
});

test('bytes that are not UTF-8 are named with their place, and an encoding can be chosen', async ({ app }) => {
  await app.open('legacy.json', Buffer.from('["caf\xe9"]', 'latin1'));
  await expect(app.alert).toContainText(/0xE9 is not UTF-8.*line 1, column 6/);
  await expect(app.json).toHaveText('["caf▯"]');
  await app.alert.getByLabel('Encoding').selectOption('windows-1252');
  await expect(app.texts).toHaveText(['[', '"café"', ']']);
});

test('a source that is not UTF-8 is added once its encoding is chosen', async ({ app, page }) => {
  await app.open('City.java', Buffer.from('class City { String \xb3\xc7\xca\xd0; }', 'latin1'));
  const notice = page.getByRole('alert').filter({ hasText: 'City.java:1' });
  await notice.getByLabel('Encoding').selectOption('gbk');
  await expect(app.code).toContainText('String 城市;');
  await expect(notice).toBeHidden();
});

test(
  'a selection that comes with the focus holds, however late the browser announces it',
  OWN_TAB,
  async ({ app, page }) => {
    await expect(app.json).toContainText('untouched');
    await app.json.evaluate(async (editor) => {
      addEventListener('selectionchange', (event) => event.isTrusted && event.stopImmediatePropagation(), true);
      editor.focus();
      getSelection().selectAllChildren(editor);
      await new Promise((resolve) => setTimeout(resolve, 50));
    });
    await page.keyboard.insertText('[1]');
    await expect(app.json).toHaveText('[1]');
  },
);

test('a text with two readings offers both', async ({ app }) => {
  await app.json.fill('[1,,3]');
  await app.alert.getByLabel('Write null for each missing element').check();
  await app.button('Use this reading').click();
  await expect(app.json).toHaveText('[1,null,3]');
});

test('bad lines of a file are named, and skipped on request', async ({ app }) => {
  await app.open('app.log', '{"a":1}\n{"a":2}\nWARN reset\n{"a":3}\n');
  await expect(app.alert).toContainText('drops line 3: WARN reset');
  await app.alert.getByRole('button', { name: 'Skip bad lines' }).click();
  await app.expectTokens(12);
  await expect(app.tokensPane).toContainText('Skipped 1 bad line: line 3');
  await app.button('Stop skipping').click();
  await expect(app.alert).toContainText('line 3, column 1');
});

test('a file of Server-Sent Events opens as their documents', async ({ app }) => {
  await app.open('feed.txt', 'event: a\ndata: {"a":\ndata: 1}\n\ndata: [2]\n\ndata: [DONE]\n\n');
  await app.expectTokens(7);
  await expect(app.jsonPane.getByText('Server-Sent Events')).toBeVisible();
});

test('one document a line is seen for what it is', async ({ app }) => {
  await app.open('events.json', '{"a":1}\n\n{"a":2}\r\n[3]\n');
  await app.expectTokens(11);
  await expect(app.progress).toContainText('3 documents');
  await expect(app.jsonPane.getByText('JSON Lines')).toBeVisible();
});

test('a file that is only named as JSON Lines can be read as one document', async ({ app }) => {
  await app.open('pretty.jsonl', '{\n  "a": 1\n}\n');
  await app.button('Read as one document').click();
  await app.expectTokens(4);
});

test('generated classes merge all elements', async ({ app }) => {
  await app.json.fill('[{"w":2.5,"z":0.0,"t":null},{"w":2,"z":0.0,"t":"x"}]');
  await app.button('Generate classes').click();
  for (const field of [/double w;/, /double z;/, /String t;/]) await expect(app.code).toContainText(field);
});

for (const [what, json, column, lenientToken] of [
  ['comments', '[1, /* two */ 2]', 5, '2'],
  ['single quotes', "[1, 'two']", 5, "'two'"],
  ['needs double quotes', '{"a":1, b:2}', 9, 'b'],
  ['NaN', '[1, NaN]', 5, 'NaN'],
]) {
  test(`${json} is placed, named, and read leniently in one click`, async ({ app }) => {
    await app.json.fill(json);
    await expect(app.alert).toContainText(new RegExp(`${what}.*line 1, column ${column}`, 'i'));
    await app.button('Read leniently').click();
    await expect(app.progress).toContainText('tokens');
    await expect(app.row('lenient').locator('.token-text')).toHaveText([`${lenientToken}lenient`]);
    await expect(app.json).toHaveText(json);
  });
}

for (const [name, text] of [
  [/trailing comma/i, '{"a":true,}'],
  [/Python/, "{'a': True}"],
  [/Python/, '{"a": None}'],
  [/typographic/i, '{“a”:true}'],
  [/log/i, '2024-05-01 12:00:00 INFO response: {"a":true}'],
  [/JSONP/, 'callback({"a":true});'],
  [/Markdown/, '```json\n{"a":true}\n```'],
  [/inside a string/, '"{\\"a\\":true}"'],
]) {
  test(`${text} is named, and its change is a diff that can be undone`, async ({ app }) => {
    await app.json.fill(text);
    const notice = app.tokensPane.locator('.notice').filter({ hasText: name });
    await expect(notice.locator('del').first()).toBeVisible();
    await expect(app.json).toHaveText(text.replaceAll('\n', ''));
    await notice.getByRole('button').last().click();
    await app.expectTokens(4);
    await app.button('Undo').click();
    await expect(app.json).toHaveText(text.replaceAll('\n', ''));
  });
}

for (const [name, content] of [
  [/HTML/, '<!DOCTYPE html><html><body>502 Bad Gateway</body></html>'],
  [/XML/, '<?xml version="1.0"?><a/>'],
  [/empty/, ''],
  [/cut off/, '{"a":[1,2'],
  [/binary.*PNG/, Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  [/binary/, Buffer.from([7, 200, 1, 3, 0, 0, 255, 2, 19, 0, 4, 130])],
]) {
  test(`a file is named as ${name}`, async ({ app }) => {
    await app.open('data.json', content);
    await expect(app.alert).toContainText(name);
    await expect(app.progress).not.toContainText('tokens');
  });
}

test('text that was just selected stays selected when the editor gets new marks', async ({ app, page }) => {
  await app.rows.first().click();
  await expect(app.jsonPane.locator('.cm-linked')).toBeVisible();
  await app.json.focus();
  // In one task, so that the marks change before the browser has announced the selection.
  await app.json.evaluate((editor) => {
    getSelection().selectAllChildren(editor);
    const key = new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true });
    document.querySelector('[aria-label="File strip"]').dispatchEvent(key);
  });
  await page.keyboard.insertText('[7]');
  await expect(app.json).toHaveText('[7]');
});
