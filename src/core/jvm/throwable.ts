import { cached } from '../common/lazy.ts';
import { outOfMemory } from './budget.ts';
import { classNamed } from './class-table.ts';
import type { JClass } from './class.ts';
import { JavaException } from './exception.ts';
import { JObject } from './object.ts';
import { type CodeRange, Refusal } from './refusal.ts';

/** A `Throwable` as the user's code holds it. What travels up the stack is its `JavaException`. */
export class JThrowable extends JObject {
  /** Undefined until a constructor or `initCause` sets it. */
  cause: JThrowable | null | undefined;
  readonly suppressed: JThrowable[] = [];
  private readonly throwableClass: JClass;

  constructor(
    cls: JClass,
    readonly message: string | null,
    cause?: JThrowable | null,
  ) {
    super();
    this.throwableClass = cls;
    this.cause = cause;
  }

  override get cls(): JClass {
    return this.throwableClass;
  }

  getMessage(): string | null {
    return this.message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): JThrowable | null {
    return this.cause ?? null;
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? this.cls.name : `${this.cls.name}: ${message}`;
  }
}

/** An exception that the user's code made, perhaps of its own class. */
class ConstructedException extends JavaException {
  constructor(readonly throwable: JThrowable) {
    super(throwable.cls.name, throwable.getMessage());
  }

  override toString(): string {
    return this.throwable.toString();
  }
}

const throwables = new WeakMap<JavaException, JThrowable>();
const exceptions = new WeakMap<JThrowable, JavaException>();

/** The object that a `catch` clause gets; the same one each time. */
export function throwableOf(exception: JavaException): JThrowable {
  if (exception instanceof ConstructedException) return exception.throwable;
  return cached(throwables, exception, () => {
    const cause = exception.cause && throwableOf(exception.cause);
    const throwable = new JThrowable(classNamed(exception.javaClass), exception.javaMessage, cause);
    exceptions.set(throwable, exception);
    return throwable;
  });
}

/** What to throw for `throw throwable`. One that was caught goes on as it came, with its place in the JSON. */
export function exceptionOf(throwable: JThrowable): JavaException {
  let exception = exceptions.get(throwable);
  if (!exception) {
    exceptions.set(throwable, (exception = new ConstructedException(throwable)));
    const cause = throwable.getCause();
    exception.cause = cause ? exceptionOf(cause) : undefined;
  }
  return exception;
}

/** Whether `catch (className e)` would catch `error`. */
export function isThrown(error: unknown, className: string): error is JavaException {
  return error instanceof JavaException && throwableOf(error).cls.isSubclassOf(classNamed(className));
}

/** A `StackOverflowError` because JavaScript's stack is full, which a JVM's need not be. */
export class EngineStackFull extends JavaException {
  /** Whether it has been checked against the nesting of the JSON. */
  isJudged = false;

  constructor() {
    super('java.lang.StackOverflowError');
  }
}

// Plain words rather than patterns: V8 aborts the process if it must compile a pattern while the stack is full.
const STACK_FULL = ['call stack size', 'too much recursion'];
const TOO_LARGE = [
  'Invalid string length',
  'Invalid array length',
  'llocation',
  'Maximum BigInt',
  'aximum size',
  'too large',
  'ut of memory',
];

/**
 * Translates the JavaScript engine's own failures: a full stack is a `StackOverflowError`, and a string, array or
 * bigint past the engine's limit is a `Refusal`. All else is returned as it is.
 */
export function fromEngineError(error: unknown): unknown {
  // V8 compiles a regular expression at its first use, and may have no stack left for that.
  if (error instanceof SyntaxError && error.message.endsWith(': Stack overflow')) return new EngineStackFull();
  if (!(error instanceof Error) || (error.name !== 'RangeError' && error.name !== 'InternalError')) return error;
  const says = (words: string): boolean => error.message.includes(words);
  if (STACK_FULL.some(says)) return new EngineStackFull();
  return TOO_LARGE.some(says) ? outOfMemory() : error;
}

const OWN_FAULTS: readonly unknown[] = [TypeError, ReferenceError];

const callersErrors = new WeakSet<Error>();

/** Runs JavaScript that a user of the library supplied. What that throws reaches them as it is. */
export function runCallersCode<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof Error) callersErrors.add(error);
    throw error;
  }
}

/** An error that only a fault of Peekson's can raise becomes a `Refusal`, with that error as its cause. All else stays. */
export function fromOwnFault(error: unknown, at?: CodeRange): unknown {
  if (!(error instanceof Error) || !OWN_FAULTS.includes(error.constructor) || callersErrors.has(error)) return error;
  const message = 'Peekson cannot run this code. If the code compiles, that is a fault in Peekson';
  return Object.assign(new Refusal('unsupported', message, at), { cause: error });
}

/** The innermost statement of the user's code that each exception passed through. */
export const thrownAt = new WeakMap<JavaException, CodeRange>();
