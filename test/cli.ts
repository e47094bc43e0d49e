import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const CLI = fileURLToPath(new URL('../dist/lib/cli.js', import.meta.url));

export function startCli(args) {
  const child = spawn(process.execPath, [CLI, ...args]);
  // The command may end before it has read everything.
  child.stdin.on('error', () => {});
  return child;
}

/** Runs the built command line to its end. */
export async function runCli(args, input: string | Uint8Array = '') {
  const child = startCli(args);
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

/** A folder that lasts as long as the test file, and a function that saves a file in it and gives its path. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'peekson-test-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const save = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, save };
}
