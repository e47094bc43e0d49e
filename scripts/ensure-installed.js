// Installs the dependencies when they are absent or older than the lock file, so that one command serves a fresh clone.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json')) {
  execSync('npm ci --ignore-scripts', { stdio: 'inherit' });
}
