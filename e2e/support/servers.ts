import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test as base } from '@playwright/test';

/** Servers on loopback that last as long as one test. */
export const test = base.extend({
  /** Starts a server with a request handler, and gives its origin. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  listen: async ({}, use) => {
    const servers = [];
    await use(async (handler) => {
      const server = createServer(handler).listen(0, '127.0.0.1');
      servers.push(server);
      await once(server, 'listening');
      return `http://127.0.0.1:${server.address().port}`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },

  /** Runs `peekson serve` with more arguments, and gives the address that it prints. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  serve: async ({}, use) => {
    let child;
    await use(async (...args) => {
      child = spawn(process.execPath, ['dist/lib/cli.js', 'serve', '--port', '0', ...args]);
      return String(await once(child.stdout, 'data')).trim();
    });
    child?.kill();
  },
});
