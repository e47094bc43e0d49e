import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { decodeLink } from '../src/app/model/storage/link.ts';
import { test } from './support/servers.ts';
import { OWN_TAB, shareOneTab } from './support/shared-tab.ts';
import { openEmpty, openPage, openWith, partsOf } from './support/workbench.ts';

shareOneTab();

const CORS = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': 'X-Api-Key' };
const KEY = 'k3y-of-the-test';

async function load(page, url, headers = '') {
  await partsOf(page).button('From URL').click();
  await page.getByRole('textbox', { name: 'URL', exact: true }).fill(url);
  await page.getByRole('textbox', { name: 'Request headers' }).fill(headers);
  await partsOf(page).button('Load').click();
}

const loadAlert = (page) => page.getByRole('dialog', { name: 'From URL' }).getByRole('alert');

function api(request, response) {
  if (request.method === 'OPTIONS') response.writeHead(204, CORS).end();
  else if (request.headers['x-api-key'] === KEY) response.writeHead(200, CORS).end('{"films":[1,2]}');
  else response.writeHead(401, CORS).end('{"error":"<no key>"}');
}

test('loads with a key, which enters neither storage nor a link', async ({ page, listen }) => {
  const parts = await openEmpty(page);
  await load(page, `${await listen(api)}/films`, `X-Api-Key: ${KEY}`);
  await expect(parts.progress).toContainText('7 tokens');

  await parts.button('Share').click();
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toHaveValue(/#v1/);
  const shared = await decodeLink(new URL(await field.inputValue()).hash);
  expect(shared.json).toBe('{"films":[1,2]}');
  const stored = () => page.evaluate(() => JSON.stringify([localStorage, sessionStorage, history.state]));
  await expect.poll(stored).toContain('films');
  expect(JSON.stringify(shared) + (await stored())).not.toContain(KEY);
});

test("decodes a body by the response's charset", async ({ page, listen }) => {
  const parts = await openEmpty(page);
  const headers = { ...CORS, 'Content-Type': 'application/json; charset="GBK"' };
  await load(page, await listen((_, response) => response.writeHead(200, headers).end('["\xb3\xc7"]', 'latin1')));
  await expect(page.getByRole('textbox', { name: 'JSON' })).toHaveText('["城"]');
  await expect(parts.progress).toContainText('3 tokens');
});

test('shows the status and body of an error, and keeps the open JSON', async ({ page, listen }) => {
  const parts = await openWith(page, '["mine"]');
  await load(page, await listen(api));
  await expect(loadAlert(page)).toContainText('401 Unauthorized');
  await expect(loadAlert(page)).toContainText('{"error":"<no key>"}');
  await expect(parts.json).toHaveText('["mine"]');
});

test('explains a CORS refusal and gives the curl line', async ({ page, listen }) => {
  const parts = await openEmpty(page);
  const origin = await listen((_request, response) => response.end('[]'));
  await load(page, `${origin}/it's`);
  await expect(loadAlert(page)).toContainText('CORS');
  await expect(loadAlert(page)).toContainText(`'${origin}/it'\\''s' | peekson format`);

  await parts.path.fill('$.mine');
  await expect(loadAlert(page)).toContainText(`| peekson extract '$.mine'`);
});

test('a key does not follow a redirect, and a request without headers does', async ({ page, listen }) => {
  const keysSeen = [];
  const elsewhere = await listen((request, response) => {
    keysSeen.push(request.headers['x-api-key']);
    response.writeHead(200, CORS).end('[1]');
  });
  const origin = await listen((request, response) =>
    response.writeHead(request.method === 'OPTIONS' ? 204 : 302, { ...CORS, Location: elsewhere }).end(),
  );
  const parts = await openEmpty(page);
  await load(page, origin, `X-Api-Key: ${KEY}`);
  await expect(loadAlert(page)).toContainText('The server redirects');
  expect(keysSeen).toEqual([]);

  await page.keyboard.press('Escape');
  await load(page, origin);
  await expect(parts.progress).toContainText('3 tokens');
});

test(
  'names a header that the browser would drop, and says when it is offline',
  OWN_TAB,
  async ({ page, context, listen }) => {
    await openEmpty(page);
    const origin = await listen(api);
    await load(page, origin, 'Cookie: session=1');
    await expect(loadAlert(page)).toContainText('set the header Cookie');
    await expect(loadAlert(page)).toContainText("-H 'Cookie: session=1'");

    await page.keyboard.press('Escape');
    await context.setOffline(true);
    await load(page, origin);
    await expect(loadAlert(page)).toContainText('The browser is offline');
  },
);

test('a load that fails after its panel was closed says so', async ({ page, listen }) => {
  await openEmpty(page);
  let held;
  await load(page, await listen((_request, response) => (held = response)));
  await expect.poll(() => held).toBeDefined();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('progressbar', { name: 'Download', includeHidden: true })).toHaveCount(0);
  held.writeHead(500, CORS).end();
  await expect(page.getByRole('alert').filter({ hasText: 'The address was not loaded' })).toBeVisible();
});

test('shows progress, and opens nothing of a body that breaks off', async ({ page, listen }) => {
  const parts = await openWith(page, '["mine"]');
  let breakOff;
  const origin = await listen((_request, response) => {
    response.writeHead(200, { ...CORS, 'Content-Length': 4_000_000 }).write(' '.repeat(2_000_000));
    breakOff = () => response.destroy();
  });
  await load(page, origin);
  await expect(page.getByText('of 4.0 MB')).toBeVisible();
  breakOff();
  await expect(loadAlert(page)).toContainText('Nothing was loaded');
  await expect(parts.json).toHaveText('["mine"]');
});

test('peekson serve FILE opens that file', OWN_TAB, async ({ page, serve }, testInfo) => {
  const path = testInfo.outputPath('two words.json');
  writeFileSync(path, '{"served":true}');
  const parts = await openPage(page, await serve(path));
  await expect(parts.progress).toContainText('4 tokens');
  await expect(parts.tokens).toContainText('served');
});
