import { existsSync } from 'node:fs';
import { isQuery } from '../../core/extract/completion.ts';
import { PathLimitError, PathSyntaxError } from '../../core/extract/errors.ts';
import { patternWarning } from '../../core/extract/i-regexp-syntax.ts';
import { compilePath } from '../../core/extract/parse.ts';
import type { PathQuery } from '../../core/extract/query.ts';
import type { Spool } from '../../core/extract/rewindable-source.ts';
import { temporarySpool } from '../../node/temporary-spool.ts';
import { CommandFailure, UsageError } from './failure.ts';
import { printMessage } from './output.ts';

/** Compiles a path from the command line. A fault is a wrong call, and is shown under the path. */
export function parsePathArgument(text: string): PathQuery {
  try {
    const query = compilePath(text);
    const warning = patternWarning(query);
    if (warning) printMessage(`warning: ${warning}`);
    return query;
  } catch (error) {
    if (!(error instanceof PathSyntaxError)) throw error;
    const oneLine = text.replace(/\p{Cc}/gu, ' ');
    const marked = `\n  ${oneLine}\n  ${' '.repeat(error.charOffset)}^`;
    throw new UsageError(`bad path: ${error.message}${marked}${error.charOffset === 0 ? likelyCause(oneLine) : ''}`);
  }
}

/** A line to add for a text that does not even start as a path does, or nothing. */
function likelyCause(text: string): string {
  if (/^'.*'$/.test(text)) return '\nThe shell has left the single quotes in. In cmd.exe, use double quotes.';
  if (/^[^.]|[/\\]/.test(text) && existsSync(text)) {
    return `\nThis is a file. The path comes before it, as in: peekson extract '$.id' ${text}`;
  }
  const guess = `$${/^[.[]/.test(text) ? '' : '.'}${text}`.replaceAll('[]', '[*]').replace(/^\$\.(?=\[|$)/, '$');
  return text !== '' && isQuery(guess)
    ? `\nDid you mean ${guess}? Put it in quotes, so that the shell leaves it alone.`
    : '';
}

/** Runs a query with a spool for what it must keep of a pipe. A limit that it meets fails the command. */
export function withSpool<Result>(run: (spool: Spool) => Result): Result {
  const spool = temporarySpool();
  try {
    return run(spool);
  } catch (error) {
    throw error instanceof PathLimitError ? new CommandFailure(error.message) : error;
  } finally {
    spool.close();
  }
}
