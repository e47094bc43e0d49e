// The page never loses work, or mixes up that of two workspaces.
import { expect } from '@playwright/test';
import { DEEP, fragmentOf } from './support/fixtures.ts';
import { test } from './support/servers.ts';
import { OWN_TAB, shareOneTab, visit } from './support/shared-tab.ts';
import { downloadBy, fileOf, partsOf, paste, replaceText, storedFileCount } from './support/workbench.ts';

shareOneTab();
test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const CORS = { 'Access-Control-Allow-Origin': '*' };

/** Without code unless a test needs it, since the interpreter costs more than the test. */
async function open(page, workspace) {
  await visit(page, `./${workspace ? fragmentOf(workspace) : ''}`);
  const parts = partsOf(page);
  await expect(parts.code).toBeVisible();
  await expect(parts.json).toBeVisible();
  return parts;
}

async function typeAtStart(editor, text) {
  await editor.press('ControlOrMeta+Home');
  await editor.pressSequentially(text);
}

async function expectRecent(page, titles) {
  await partsOf(page).button('Recent').click();
  await expect(page.locator('.recent-list .mono')).toHaveText(titles);
}

async function load(page, url) {
  await partsOf(page).button('From URL').click();
  await page.getByRole('textbox', { name: 'URL', exact: true }).fill(url);
  await partsOf(page).button('Load').click();
}

test('an edit of a long text survives closing the tab at once', OWN_TAB, async ({ page, context }) => {
  const { json } = await open(page, { json: `7,\n${'"some text",\n'.repeat(20_000)}0` });
  await typeAtStart(json, '[4');
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => page.isClosed()).toBe(true);
  await expect((await open(await context.newPage())).json).toContainText('[47,');
});

test('what a file, a stray paste or an empty answer replaces is under Recent', async ({ page, listen }) => {
  const parts = await open(page, { json: '["first"]' });
  await parts.chooser.setInputFiles(fileOf('second.json', '[2]'));
  await expect(parts.json).toHaveText('[2]');
  await paste(page.locator('body'), 'stray');
  await load(page, `${await listen((_, response) => response.writeHead(204, CORS).end())}/nothing`);
  await expect(page.getByText('204 No Content: loaded').first()).toBeVisible();
  await expectRecent(page, ['nothing', 'stray', 'second.json', '["first"]']);
  await page.getByRole('button', { name: 'second.json' }).click();
  await expect(parts.json).toHaveText('[2]');
});

test('a tab and its duplicate become two workspaces', OWN_TAB, async ({ page }) => {
  const first = await open(page, { json: '0' });
  await typeAtStart(first.json, '1');
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('\\"10\\"');
  // As with a duplicate, the new tab starts with a copy of the session storage.
  const [twin] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
  await expect(partsOf(twin).json).toHaveText('10');
  await typeAtStart(partsOf(twin).json, '2');
  await expectRecent(twin, ['210']);
  await typeAtStart(first.json, '3');
  await expectRecent(page, ['310', '210']);
});

test('Forget takes the workspace’s file along', OWN_TAB, async ({ page }) => {
  const parts = await open(page, { json: '' });
  await parts.chooser.setInputFiles(fileOf('secret.json', '[1]'));
  await expect.poll(() => storedFileCount(page)).toBe(1);
  await parts.button('Recent').click();
  await parts.button('Forget').click();
  await expect.poll(() => storedFileCount(page)).toBe(0);
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});

test('a slow load lands in the workspace where it began', async ({ page, listen }) => {
  let answer;
  const parts = await open(page, { json: '[1]', path: '$.began' });
  await load(page, `${await listen((_, response) => (answer = response))}/slow`);
  await parts.button('Recent').click();
  await parts.button('New workspace').click();
  await replaceText(parts.json, '["other"]');
  await expect.poll(() => answer !== undefined).toBe(true);
  answer.writeHead(200, CORS).end('["loaded"]');
  await expect(parts.button('Go there')).toBeVisible();
  await expect(parts.json).toHaveText('["other"]');
  await parts.button('Go there').click();
  await expect(parts.json).toHaveText('["loaded"]');
  await expect(parts.path).toHaveValue('$.began');
});

test('an export names a cut, gives each leaf its line, and has one shape', async ({ page }) => {
  const parts = await open(page, { json: '{"a":"long text"}\n\n{"a":"b"}\n', reading: { lines: true } });
  const exported = () => downloadBy(page, parts.button('Download'));
  await parts.button('Export').click();
  await page.getByLabel('Indent').uncheck();
  await page.getByLabel('Cut strings at').fill('4');
  await expect(page.getByText('Strings are cut at 4 characters')).toBeVisible();
  expect(await exported()).toEqual({ name: 'pasted.export.cut.json', text: '[{"a":"long"},{"a":"b"}]\n' });
  await expect(page.getByText('with 1 string cut')).toBeVisible();

  await page.getByRole('radio', { name: 'CSV', exact: true }).check();
  await page.getByLabel('Flatten').check();
  expect((await exported()).text).toBe('\ufeffline,path,value\n1,$.a,long\n3,$.a,b\n');
});

test('an export does not wait for the path to know its shape', OWN_TAB, async ({ page }) => {
  const parts = await open(page, { json: '{"a":{"b":1}}', path: '$.a' });
  // From here on, no path ever ends.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.name !== 'mapPath') postMessage.call(this, message, ...rest);
    };
  });
  await parts.path.fill('$.a.b');
  await parts.button('Export').click();
  expect((await downloadBy(page, parts.button('Download'))).text).toBe('1\n');
});

test('an exception goes to its value, wherever it is pasted', async ({ page }) => {
  const text = '{"n":"x","on":"2025-13","user":{},"tags":[]}';
  const parts = await open(page, { json: text });
  for (const [target, trace, path] of [
    [parts.json, "java.time.format.DateTimeParseException: Text '2025-13' could not be parsed", '$.on'],
    [
      page.locator('body'),
      'java.lang.ClassCastException: class a.LinkedTreeMap cannot be cast to class U (…)',
      '$.user',
    ],
    [page.locator('body'), 'Expected a string but was BEGIN_ARRAY at line 1 column 43 path $.tags', '$.tags'],
  ]) {
    await paste(target, trace);
    await expect(parts.problems).toContainText(path);
  }
  await page
    .getByRole('textbox', { name: 'Exception or stack trace' })
    .fill('java.lang.NumberFormatException: For input string: "x"\n\tat a.B.c(B.java:1)\n\t... 3 more');
  await expect(parts.problems).toContainText('means $.n,');
  await expect(parts.json).toHaveText(text);
});

test('each file has its own undo history, which no other workspace shares', async ({ page }) => {
  const files = ['A', 'B'].map((name) => ({ name: `${name}.java`, text: `class ${name} {}` }));
  const { code, json, tab, button } = await open(page, { json: '0', files });
  await typeAtStart(json, '1');
  await typeAtStart(code, 'final ');
  await tab('B.java').click();
  await code.press('ControlOrMeta+z');
  await expect(code).toHaveText('class B {}');
  await tab('A.java').click();
  await code.press('ControlOrMeta+z');
  await expect(code).toHaveText('class A {}');

  await button('Recent').click();
  await button('New workspace').click();
  for (const editor of [json, code]) {
    await editor.press('ControlOrMeta+z');
    await expect(editor).toContainText('Paste');
  }
});

test('after a fix, breakpoints are on their lines and Copy code has both files', async ({ page }) => {
  const files = [
    { name: 'Film.java', text: 'class Film {\n  Star star;\n  int id;\n}' },
    { name: 'Star.java', text: 'class Star {\n  int id;\n}' },
  ];
  const parts = await open(page, { json: '{"id":3000000000,"star":{"id":3000000000}}', files, type: 'Film' });
  const breakpoint = page.locator('.cm-lineNumbers .cm-breakpoint');
  await parts.tab('Star.java').click();
  await parts.code.getByText('id').click();
  await page.keyboard.press('F9');
  for (const count of [2, 1]) {
    await expect(parts.tab('Problems')).toContainText(String(count));
    await parts.button('Apply fix').first().click();
  }
  await expect(parts.problems).toContainText('No problems');
  await parts.tab('Star.java').click();
  await expect(parts.code).toContainText('long id');
  await expect(breakpoint).toHaveText('2');
  await parts.button('Copy code').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/Film.*long id.*Star.*long id/s);
});

test('an example’s main does not stick to the user’s classes', async ({ page }) => {
  const text = 'class Main { public static void main(String[] args) {} }';
  const parts = await open(page, { json: '{"n":1}', files: [{ name: 'Code', text }], settings: { entry: 'main' } });
  await replaceText(parts.code, 'class Mine { int n; }');
  await expect(parts.value('int n = 1')).toBeVisible();
});

test('250 levels of nesting give Gson’s value', OWN_TAB, async ({ page }) => {
  const parts = await open(page, { json: DEEP.json, files: [{ name: 'Code', text: 'class Node { Node next; }' }] });
  await parts.tab('toJson').click();
  await expect(parts.result).toContainText(DEEP.json);
  await expect(parts.problems).toContainText('No problems');

  // An adapter that takes more stack than a worker has is refused, and not blamed.
  const detour = 'Node via(int n, Supplier<Node> read) { return n == 0 ? read.get() : via(n - 1, read); }';
  const code = DEEP.code.replace(/context\.deserialize.*\)/, 'via(3, () -> $&)').replace('public', `${detour} public`);
  await replaceText(parts.code, code);
  await expect(parts.result).toContainText(/is full at level \d+ of the JSON/);
});
