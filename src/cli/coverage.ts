import { readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { type ListedResponse, Reporter } from '../core/compare/responses/report.ts';
import type { Response } from '../core/compare/responses/response.ts';
import { responsesIn } from '../core/compare/responses/sources.ts';
import { isFolderEntered, isToolsJson, roleByName } from '../core/project/layout.ts';
import { startRun } from '../core/run/run.ts';
import { LINE_FEED } from '../core/stream/ascii.ts';
import { looksLikeLines } from '../core/stream/input/json-lines.ts';
import { withHead } from '../core/stream/input/piecewise-source.ts';
import { bytesSource } from '../core/stream/memory-source.ts';
import { type BindingFlags, queryToBind, requireRightCall, specOf, withBindingFlags } from './io/binding.ts';
import { CommandFailure, UsageError } from './io/failure.ts';
import { reading } from './io/folders.ts';
import { type Input, withInput } from './io/input.ts';
import { output, printMessage } from './io/output.ts';
import { coverageAsText, responseLine } from './report/coverage.ts';

interface Flags extends BindingFlags {
  readonly baseUrl?: readonly string[];
  readonly problems?: boolean;
  readonly list?: boolean;
  readonly json?: boolean;
}

const LOOKED_AT_BYTES = 1 << 20;

const command = new Command('coverage')
  .description('count how often each field is set, null or absent in many responses, and list the unread members')
  .argument(
    '[files...]',
    "JSON, JSON Lines, HAR files, OkHttp's logs, or folders of them; - or none for standard input",
  )
  .option('--base-url <url>', "Retrofit's base URL, in place of the code's; give it once for each", addBaseUrl)
  .option('--problems', 'also diagnose each response, and group the problems; exit 1 if there is any')
  .option('--list', 'also list each response with its status')
  .option('--json', 'print the counts as one JSON object');

export default withBindingFlags(command).action(run);

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  output.alwaysEscapeControls();
  if (flags.entry === 'main') throw new UsageError('coverage binds a type, so it cannot be used with --entry main');
  queryToBind(flags);
  const started = await startRun({ ...specOf(flags), entry: flags.entry ?? 'anyButMain', lenient: flags.lenient });
  requireRightCall(started);
  const responses: ListedResponse[] = [];
  const list = (response: ListedResponse): void =>
    flags.json ? void responses.push(response) : output.write(`${responseLine(response)}\n`);
  const reporter = new Reporter(started, {
    baseUrls: flags.baseUrl,
    problems: flags.problems,
    onResponse: flags.list ? list : undefined,
  });
  const addFile = (path: string): Promise<void> =>
    withInput(
      path,
      flags,
      (input) => reporter.addAll(responsesIn(flags.lines === undefined ? withLinesFound(input) : input)),
      { unwraps: true },
    );

  for (const path of paths.length > 0 ? paths : ['-']) {
    if (path === '-' || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) await addFile(path);
    else
      for (const name of filesBelow(path))
        await addFile(name).catch((error) => reporter.addAll([notOpened(name, error)]));
  }
  const report = reporter.report();
  if (flags.json) output.write(`${JSON.stringify({ ...report, responses: flags.list ? responses : undefined })}\n`);
  else output.write(`${flags.list ? '\n' : ''}${coverageAsText(report)}\n`);
  if (report.documents === 0) throw new CommandFailure('No response was bound, so there is nothing to count.');
  const isDamaged = report.leftOut.some(({ reason }) => reason === 'unreadable');
  if (isDamaged || report.failures.length > 0 || report.problems?.length) throw new CommandFailure('');
}

/** A pipe has no name that says so, and a dump is often just called `.json`. */
function withLinesFound(input: Input): Input {
  if (input.lines) return input;
  const { source, head } = withHead(
    input.source,
    Math.min(LOOKED_AT_BYTES, input.source.byteLength ?? Infinity),
    () => false,
  );
  const lines = head.includes(LINE_FEED) && looksLikeLines(bytesSource(head));
  if (lines) printMessage(`${input.name}: note: read as JSON Lines; --no-lines takes it as one response`);
  return { ...input, source, lines };
}

/** All but code, and what tools keep for themselves. */
function* filesBelow(folder: string, folderPath = basename(resolve(folder))): Generator<string> {
  const entries = reading(folder, () => readdirSync(folder, { withFileTypes: true }));
  for (const entry of entries.sort((one, other) => one.name.localeCompare(other.name, 'en', { numeric: true }))) {
    const [name, path] = [join(folder, entry.name), `${folderPath}/${entry.name}`];
    const isData = (roleByName(path) ?? 'json') === 'json' && !isToolsJson(path) && !entry.name.startsWith('.');
    if (entry.isDirectory()) yield* isFolderEntered(path) ? filesBelow(name, path) : [];
    else if (isData && statSync(name, { throwIfNoEntry: false })?.isFile()) yield name;
  }
}

/** One file that does not open is no reason to give up a folder. */
function notOpened(name: string, error: unknown): Response {
  if (!(error instanceof CommandFailure)) throw error;
  const detail = error.message.replace(`${name}:`, '').replace(/^[\d:]* /, '');
  const reason = detail.startsWith('this is a binary file') ? 'not-json' : 'unreadable';
  return { name, body: bytesSource(new Uint8Array()), leftOut: { reason, detail } };
}

function addBaseUrl(url: string, urls: readonly string[] = []): string[] {
  if (!/^https?:\/\/[^/]/i.test(url)) throw new InvalidArgumentError('It must start with http:// or https://.');
  return [...urls, url];
}
