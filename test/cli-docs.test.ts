import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from './cli.ts';

const manual = readFileSync(new URL('../docs/cli.md', import.meta.url), 'utf8');
const examples = [...manual.matchAll(/^\$ echo '(.*)' \| peekson (.*)\n((?:(?!\$ |```).*\n)*)/gm)].map((match) =>
  match.slice(1),
);

test.concurrent.each(examples)('the example with %s runs as shown', async (input, args, shown) => {
  const { stdout, stderr } = await runCli(args.split(' '), `${input}\n`);
  expect(stdout + stderr).toBe(shown);
});

test('every command is listed', async () => {
  const commands = (await runCli(['--help'])).stdout.match(/(?<=^ {2})[a-z]+(?= \[options)/gm);
  expect(commands).toContain('check');
  expect(commands.filter((command) => !manual.includes(`| \`${command} `))).toEqual([]);
});
