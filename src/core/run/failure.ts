import { NotUniqueError, PathLimitError, PathSyntaxError } from '../extract/errors.ts';
import type { TextTokens } from '../gson/io/text-tokens.ts';
import { type Culprit, culpritOf } from '../gson/observe/blame.ts';
import { JavaException } from '../jvm/exception.ts';
import { type CodeRange, Refusal, type RefusalKind, unlessRefused } from '../jvm/refusal.ts';
import { fromEngineError, fromOwnFault, thrownAt } from '../jvm/throwable.ts';
import type { ByteRange } from '../stream/byte-source.ts';
import { bytesOfFault, faultOf, JsonReadError } from '../stream/fault.ts';
import { formatPath } from '../stream/location.ts';
import { causesOf, plainWords, statementThatThrew } from './exceptions.ts';

/** An exception, then its causes. */
export type ExceptionChain = readonly { readonly class: string; readonly message: string | null }[];

/** Why a run, or the binding of one match, ended early. */
export interface RunFailure {
  /** A Java exception; text that the path's scan found not to be JSON; a bad path or mode; or a refusal of ours. */
  readonly kind: 'exception' | 'input' | 'path' | RefusalKind;
  /** In plain words. */
  readonly message: string;
  /** Empty unless `kind` is `exception`. */
  readonly chain: ExceptionChain;
  /** The JSON at fault, which is not always where Gson's message points. */
  readonly bytes?: ByteRange;
  readonly path?: string;
  readonly code?: CodeRange;
}

/** Ends a run that has shown all that was wanted. The user's code cannot catch it. */
export class RunStopped extends Error {
  override name = 'RunStopped';
}

/** Runs `action`, and returns what it throws if that is a Java exception. */
export function attempt<Value>(action: () => Value): { value: Value } | { exception: JavaException } {
  try {
    return { value: action() };
  } catch (error) {
    const exception = fromEngineError(error);
    if (exception instanceof JavaException) return { exception };
    throw exception;
  }
}

/** For a look at what the user's code would do. Undefined if it throws, or is refused. */
export function quietly<Value>(action: () => Value): Value | undefined {
  const result = unlessRefused(() => attempt(action));
  return result && 'value' in result ? result.value : undefined;
}

export function chainOf(exception: JavaException): ExceptionChain {
  return causesOf(exception).map(({ javaClass, javaMessage }) => ({ class: javaClass, message: javaMessage }));
}

/** `text` is what was being read, if anything: it gives the place where no observer has. */
export function exceptionFailure(exception: JavaException, text?: TextTokens): RunFailure {
  const culprit = culpritOf(exception) ?? (text && lastRead(exception, text));
  const problem = plainWords(exception);
  return {
    kind: 'exception',
    message: culprit?.target ? `Reading ${culprit.target}: ${problem}` : problem,
    chain: chainOf(exception),
    bytes: culprit?.bytes,
    path: culprit && formatPath(culprit.path),
    code: statementThatThrew(exception) ?? culprit?.code,
  };
}

/** For what ends a whole run. @throws what is none of the known kinds. */
export function runFailure(thrown: unknown): RunFailure {
  const error = fromOwnFault(fromEngineError(thrown));
  if (error instanceof Refusal) return { kind: error.kind, message: error.message, chain: [], code: error.at };
  if (error instanceof PathSyntaxError || error instanceof PathLimitError || error instanceof NotUniqueError) {
    return { kind: 'path', message: error.message, chain: [] };
  }
  if (isScanFault(error)) {
    const { fault } = error;
    return { kind: 'input', message: fault.message, chain: [], bytes: bytesOfFault(fault), path: fault.at.path };
  }
  if (error instanceof JavaException) return exceptionFailure(error);
  throw error;
}

/** Whether the path's scan, and not Gson or the user's code, found that the text is not JSON. */
export function isScanFault(error: unknown): error is JsonReadError {
  return error instanceof JsonReadError && !culpritOf(error) && !thrownAt.has(error);
}

function lastRead(exception: JavaException, text: TextTokens): Culprit | undefined {
  const fault = faultOf(exception);
  if (fault && text.hasThrown(fault)) return { bytes: text.inDocument(bytesOfFault(fault)), path: text.documentPath() };
  const isMidway = text.tokenCount > 0 && (text.depth > 0 || text.tokenCount === 1);
  return isMidway ? { bytes: text.consumedBytes(), path: text.previousDocumentPath() } : undefined;
}
