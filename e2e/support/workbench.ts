import { readFileSync } from 'node:fs';
import { fragmentOf } from './fixtures.ts';
import { visit } from './shared-tab.ts';

/** The parts of the page, by their roles and names. */
export function partsOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    button,
    tab: (name) => page.getByRole('tab', { name, exact: true }),
    chooser: page.getByLabel('Open file'),
    json: page.getByRole('textbox', { name: 'JSON', exact: true }),
    code: page.getByRole('textbox', { name: 'Code', exact: true }),
    path: page.getByRole('textbox', { name: 'Path', exact: true }),
    type: page.getByRole('combobox', { name: 'Type', exact: true }),
    tokens: page.getByRole('grid', { name: 'Tokens' }),
    result: page.getByRole('region', { name: 'Result' }),
    progress: page.getByRole('status', { name: 'Progress' }),
    problems: page.getByRole('tabpanel', { name: 'Problems' }),
    trace: page.getByRole('tabpanel', { name: 'Trace' }),
    value: (text) => page.getByRole('tree', { name: 'Bound values' }).getByRole('treeitem').filter({ hasText: text }),
  };
}

/** A test is quicker than a person, and would click on a dimmed row that is about to be replaced. Now its click waits. */
function shieldStaleResults() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('.stale { pointer-events: none }');
  document.adoptedStyleSheets = [sheet];
}

export async function openPage(page, address = './') {
  await page.addInitScript(shieldStaleResults);
  await visit(page, address);
  const parts = partsOf(page);
  await parts.code.waitFor();
  return parts;
}

/** Replaces an editor's text as a paste over all of it would. */
export async function replaceText(editor, text) {
  await editor.focus();
  await editor.press('ControlOrMeta+a');
  await paste(editor, text);
}

export function paste(target, text) {
  return target.evaluate((element, pasted) => {
    const event = new ClipboardEvent('paste', { clipboardData: new DataTransfer(), bubbles: true, cancelable: true });
    event.clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(event);
  }, text);
}

/** Opens an empty page. The first example would load the interpreter into several workers, only to be replaced. */
export const openEmpty = (page) => openPage(page, `./${fragmentOf({})}`);

/** Opens the first example by its link, for which a shared tab need not load again. */
export const openWelcome = (page) => openPage(page, './#example=welcome');

export async function openWith(page, json, code = '') {
  const parts = await openEmpty(page);
  await replaceText(parts.json, json);
  if (code) await replaceText(parts.code, code);
  return parts;
}

export const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

export const storedFileCount = (page) =>
  page.evaluate(async () => {
    const settled = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    if ((await indexedDB.databases()).length === 0) return 0;
    const database = await settled(indexedDB.open('peekson-files'));
    return settled(database.transaction('files').objectStore('files').count());
  });

export async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}
