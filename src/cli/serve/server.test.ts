import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createAppServer } from './server.ts';

const root = mkdtempSync(join(tmpdir(), 'peekson-serve-'));
mkdirSync(join(root, 'app/assets'), { recursive: true });
writeFileSync(join(root, 'app/index.html'), 'the page');
writeFileSync(join(root, 'app/assets/job.js'), 'the worker');
writeFileSync(join(root, 'my #1.json'), '[1]');
writeFileSync(join(root, 'neighbour.json'), 'private');

const server = createAppServer(join(root, 'app'), join(root, 'my #1.json'));

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

async function ask(path, options = {}) {
  const sent = request({ host: '127.0.0.1', port: server.address().port, path, agent: false, ...options }).end();
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test.each([
  ['/?file=x', 'the page', 'text/html'],
  ['/assets/job.js', 'the worker', 'text/javascript'],
  ['/file/my%20%231.json', '[1]', 'application/octet-stream'],
])('serves %s with the policy', async (path, body, mediaType) => {
  const response = await ask(path);
  expect(response).toMatchObject({ status: 200, body });
  expect(response.headers['content-type']).toContain(mediaType);
  expect(response.headers['content-security-policy']).toContain("script-src 'self' 'wasm-unsafe-eval';");
});

test('leads from the bare address to the named file', async () => {
  expect((await ask('/')).headers.location).toBe('/?file=my%20%231.json');
});

test.each([
  '/../neighbour.json',
  '/%2e%2e/neighbour.json',
  '/assets/..%2f..%2fneighbour.json',
  '/file/neighbour.json',
  '/assets',
  '/%',
  '/index.html%00',
])('has nothing at %s', async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found.\n' });
});

test('answers only to loopback names, and only to reads', async () => {
  expect((await ask('/index.html', { headers: { Host: 'other.example' } })).status).toBe(403);
  expect((await ask('/index.html', { headers: { Host: 'localhost:8080' } })).status).toBe(200);
  expect((await ask('/index.html', { method: 'POST' })).status).toBe(405);
});
