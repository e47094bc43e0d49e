// Installs the package as a user would, from its tarball and from its repository, and uses it there.
// Usage: node scripts/check-install.js [tarball|git…]
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const checkout = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'peekson-install-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const { packages: locked } = JSON.parse(readFileSync(join(checkout, 'package-lock.json'), 'utf8'));
const COMPILER = `typescript@${locked['node_modules/@typescript/native'].version}`;

const FILES = {
  'package.json': '{ "type": "module" }',
  'films.json': '{"films":[{"runtime":90},{"runtime":125}]}',
  'Film.java': 'class Film { int runtime; }',
  'Film.kt': 'data class Film(val runtime: Int)',
  'use.ts': `import { JsonReader } from 'peekson';
import { fileSource } from 'peekson/node';
const reader = new JsonReader(fileSource('films.json'));
reader.beginObject();
const name: string = reader.nextName();
// @ts-expect-error Only real types can make this an error.
export const wrong: number = name;
console.log(name);`,
};

const CHECKS = {
  extract: (folder) => assert.equal(run(folder, 'npx', 'peekson', 'extract', '$..runtime', 'films.json'), '90\n125\n'),
  bind: (folder) => {
    for (const code of ['Film.java', 'Film.kt']) {
      const printed = run(
        folder,
        'npx',
        'peekson',
        'bind',
        'films.json',
        '--code',
        code,
        '--at',
        '$.films[1]',
        '--json',
      );
      assert.equal(JSON.parse(printed).value, 'Film{runtime=Integer(125)}');
    }
  },
  'import with types': (folder) => {
    const compiler = 'node_modules/typescript/bin/tsc';
    run(folder, process.execPath, compiler, '--strict', '--module', 'nodenext', '--target', 'es2023', 'use.ts');
    assert.equal(run(folder, process.execPath, 'use.js'), 'films\n');
  },
  serve: async (folder) => {
    // In a process group of its own, so that stopping npx stops the server too.
    const server = spawn('npx', ['peekson', 'serve', '--port', '0'], {
      cwd: folder,
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    try {
      const [printed] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
      const [address] = /http:\S+/.exec(String(printed));
      const page = await (await fetch(address)).text();
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
      assert.equal((await fetch(new URL(script, address))).status, 200);
    } finally {
      process.kill(-server.pid);
    }
  },
};

function pack() {
  return join(
    scratch,
    run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1),
  );
}

/** What `npm install` is given. Only the tarball needs the checkout's own dependencies and build. */
const SOURCES = {
  // Without scripts nothing can be compiled, which shows that nothing needs to be.
  tarball: () => ['--ignore-scripts', pack()],
  git: () => [`git+${pathToFileURL(checkout)}`],
};

function install(source) {
  const folder = join(scratch, source);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), text);
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...SOURCES[source](), COMPILER);
  return folder;
}

const asked = process.argv.slice(2);
let passed = 0;
let failed = 0;
try {
  for (const source of asked.length > 0 ? asked : Object.keys(SOURCES)) {
    const folder = install(source);
    for (const [name, check] of Object.entries(CHECKS)) {
      try {
        await check(folder);
        passed++;
      } catch (error) {
        console.error(`${name}, installed from ${source}:`, error);
        failed++;
      }
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`install: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
