import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { UnreadableInputError } from '../core/stream/byte-source.ts';
import { fileSource } from '../node/file-source.ts';
import { CommandFailure, UsageError } from './io/failure.ts';
import { output, printMessage } from './io/output.ts';
import { createAppServer, startAddress } from './serve/server.ts';

const HOST = '127.0.0.1';
/** The browser stores work by origin, so the port stays the same from one day to the next. */
const DEFAULT_PORT = 4766;
const MAX_PORT = 65535;

export default new Command('serve')
  .description('serve the page on this computer only')
  .argument('[file]', 'a JSON file for the page to open')
  .option('--port <number>', `the port; 0 picks a free one (default: ${DEFAULT_PORT}, or a free one)`, parsePort)
  .action(async (file: string | undefined, { port }: { port?: number }) => {
    const documentPath = file === undefined ? undefined : checkDocument(file);
    const server = createAppServer(findAppFolder(), documentPath);
    await listen(server, port);
    output.write(`http://${HOST}:${(server.address() as AddressInfo).port}${startAddress(documentPath)}\n`);
    output.flush();
    if (process.stderr.isTTY) printMessage('Open that address in a browser. Ctrl+C stops the server.');
  });

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_PORT) throw new InvalidArgumentError(`Give 0 to ${MAX_PORT}.`);
  return Number(text);
}

function checkDocument(file: string): string {
  if (file === '-') throw new UsageError('serve cannot open standard input; save it to a file first');
  try {
    fileSource(file).close();
  } catch (error) {
    throw error instanceof UnreadableInputError ? new CommandFailure(`${file}: ${error.message}`) : error;
  }
  if (!statSync(file).isFile()) throw new CommandFailure(`${file}: this is a pipe or a device, not a file`);
  return resolve(file);
}

/** This module is built into `dist/lib/chunks`, and the page into `dist/app`. */
function findAppFolder(): string {
  const folder = join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'app');
  if (!existsSync(join(folder, 'index.html'))) throw new CommandFailure('The page is not built. Run: npm run build');
  return folder;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (port === undefined) return listen(server, 0);
    throw new CommandFailure(code === 'EADDRINUSE' ? `Port ${port} is in use. Try --port 0.` : message);
  }
}
